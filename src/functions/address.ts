/** Where the built add-in expects to be served. `sscm site` replaces it with the real address. */
export const DEVELOPMENT_URL = 'https://localhost:3000';
