// npm runs this before it packs, and when it installs from git. After `npm ci` a build would be wasted,
// because every script that needs one makes its own.
if (process.env.npm_command !== 'ci')
  require('node:child_process').execSync('npm run build', { stdio: ['ignore', 2, 2] });
