// An ESLint rule against members that TypeScript knows only from an edition after ES2020, or from Node.
const TOO_NEW = /\/(lib\.es(202[1-9]|next)[^/]*|@types\/node\/.*)\.d\.ts$/;

module.exports = {
  meta: { messages: { tooNew: 'The oldest supported webview may lack {{name}}. Keep to ES2020.' } },
  create: (context) => ({
    MemberExpression({ property }) {
      const declarations = context.sourceCode.parserServices.getSymbolAtLocation(property)?.declarations ?? [];
      if (declarations.length > 0 && declarations.every((each) => TOO_NEW.test(each.getSourceFile().fileName)))
        context.report({ node: property, messageId: 'tooNew', data: { name: property.name } });
    },
  }),
};
