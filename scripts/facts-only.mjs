// An ESLint rule: a Pathwise rule decides on the evaluator's facts. Only its message and its fixes may look at the script itself.

const syntaxReaders = new Set(
  'textOf excerpt lineSpan positionAt walk forEachChild nodesAt nodesMatching ancestorsOf statementOf'.split(' '),
);
const wordingKeys = new Set(['message', 'title', 'fixes', 'related']);
const wordingTypes = /\b(Fix|Edit|Related|Wording)\b/;
const textTests = new Set('test exec match matchAll search includes startsWith endsWith'.split(' '));
/** What holds a name that the script's author chose. */
const authorsNames = /\b(frame|definition|variable|hole|piece|field)\??\.(name|key)\b/i;

export const factsOnly = {
  meta: { type: 'problem', schema: [] },
  create({ sourceCode, report }) {
    const isWording = (node) =>
      (node.type === 'Property' && wordingKeys.has(node.key.name)) ||
      (node.type === 'VariableDeclarator' && wordingKeys.has(node.id.name)) ||
      (node.returnType !== undefined && wordingTypes.test(sourceCode.getText(node.returnType)));
    const forbid = (node, what) => {
      if (!sourceCode.getAncestors(node).some(isWording))
        report({ node, message: `A rule's detection must not ${what}: ask evaluate/facts/.` });
    };
    return {
      CallExpression(node) {
        const { callee } = node;
        if (syntaxReaders.has(callee.name)) forbid(node, "read the script's text or search its tree");
        if (!textTests.has(callee.property?.name)) return;
        const subject = ['test', 'exec'].includes(callee.property.name) ? node.arguments[0] : callee.object;
        if (subject && authorsNames.test(sourceCode.getText(subject))) forbid(node, 'go by a name that the author chose');
      },
      'MemberExpression[property.name="text"]'(node) {
        if ((node.object.property ?? node.object).name === 'source') forbid(node, "read the script's text");
      },
      ':matches(MemberExpression > .property, ObjectPattern > Property > .key)[name=/^(order|guards|comments)$/]'(node) {
        forbid(node, `read '${node.name}'`);
      },
    };
  },
};
