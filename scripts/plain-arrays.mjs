// A check ends before V8 has optimised most of it, and unoptimised code pays dearly for iterators. So the build turns what is
// known by its type to be an array into index access, and the source stays as it reads best. Lines keep their numbers.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './project.mjs';

/** V8's own `map` gives arrays of another shape once it is optimised, which throws their readers' code away. `flatMap` is slow. */
const helpers = `
export function $map(items, change) {
  if (items.length === 1) return [change(items[0], 0, items)];
  if (items.length === 2) return [change(items[0], 0, items), change(items[1], 1, items)];
  const results = [];
  for (let index = 0; index < items.length; index++) results.push(change(items[index], index, items));
  return results;
}
export function $flatMap(items, change) {
  const results = [];
  for (let index = 0; index < items.length; index++) {
    const result = change(items[index], index, items);
    if (!Array.isArray(result)) results.push(result);
    else for (let inner = 0; inner < result.length; inner++) results.push(result[inner]);
  }
  return results;
}`;

/** The text of a source file, rewritten. */
function rewrite(file, checker) {
  const isArrayType = (type) =>
    type.isUnion() ? type.types.every(isArrayType) : checker.isArrayType(type) || checker.isTupleType(type);
  const isArray = (node) => isArrayType(checker.getTypeAtLocation(node));
  const methodOf = (node) =>
    ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && !ts.isOptionalChain(node)
      ? node.expression.name.text
      : undefined;

  function loop({ initializer, expression, statement, pos }) {
    const { name } = initializer.declarations[0];
    const isNumbered = methodOf(expression) === 'entries' && ts.isArrayBindingPattern(name) && name.elements.length === 2;
    const array = isNumbered ? expression.expression.expression : expression;
    if (!isArray(array)) return undefined;
    const [items, index] = [`$items${pos}`, `$index${pos}`];
    const bindings = isNumbered ? `${print(name.elements[0])} = ${index}, ${print(name.elements[1])}` : print(name);
    const head = `for (let ${items} = ${print(array)}, ${index} = 0; ${index} < ${items}.length; ${index}++)`;
    return `${head} { const ${bindings} = ${items}[${index}];${breaksBetween(expression, statement)} ${print(statement)} }`;
  }

  function pattern(node) {
    if (node.elements.some((element) => element.dotDotDotToken) || !isArray(node)) return undefined;
    return `{ ${node.elements.flatMap((element, index) => (ts.isOmittedExpression(element) ? [] : `${index}: ${print(element)}`)).join(', ')} }`;
  }

  /** `[a, b] = [x, y]` needs no array at all. */
  function pairs({ name: { elements }, initializer }) {
    const isPlain = elements.every((element) => ts.isBindingElement(element) && !element.initializer && !element.dotDotDotToken);
    if (!isPlain || elements.length !== initializer.elements.length || initializer.elements.some(ts.isSpreadElement))
      return undefined;
    return elements.map((element, index) => `${print(element)} = ${print(initializer.elements[index])}`).join(', ');
  }

  function call(node) {
    const {
      expression,
      arguments: [change, more],
    } = node;
    if (more || !isArray(expression.expression)) return undefined;
    return `$${methodOf(node)}(${print(expression.expression)},${breaksBetween(expression.expression, change)} ${print(change)})`;
  }

  function replacement(node) {
    if (ts.isForOfStatement(node) && node.initializer.flags & ts.NodeFlags.Const) return loop(node);
    if (ts.isArrayBindingPattern(node)) return pattern(node);
    if (
      ts.isVariableDeclaration(node) &&
      ts.isArrayBindingPattern(node.name) &&
      node.initializer?.kind === ts.SyntaxKind.ArrayLiteralExpression
    )
      return pairs(node);
    return methodOf(node) === 'map' || methodOf(node) === 'flatMap' ? call(node) : undefined;
  }

  const breaksIn = (text) => text.split('\n').length - 1;
  const breaksBetween = (first, second) => '\n'.repeat(breaksIn(file.text.slice(first.end, second.getStart(file))));

  function print(node) {
    let at = node.getStart(file);
    const replaced = replacement(node);
    if (replaced !== undefined) return replaced + '\n'.repeat(breaksIn(file.text.slice(at, node.end)) - breaksIn(replaced));
    let text = '';
    node.forEachChild((child) => {
      text += file.text.slice(at, child.getStart(file)) + print(child);
      at = child.end;
    });
    return text + file.text.slice(at, node.end);
  }

  return `import { $map, $flatMap } from 'plain-arrays';${file.text.slice(0, file.getStart(file))}${print(file)}`;
}

/** An esbuild plugin for these entry points and all that they import. */
export function plainArrays(entryPoints) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram(entryPoints, options);
  const checker = program.getTypeChecker();
  const texts = new Map();
  return {
    name: 'plain-arrays',
    setup(bundler) {
      bundler.onResolve({ filter: /^plain-arrays$/ }, ({ path }) => ({ path, namespace: path }));
      bundler.onLoad({ filter: /^/, namespace: 'plain-arrays' }, () => ({ contents: helpers }));
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const file = program.getSourceFile(path);
        if (file && !texts.has(path)) texts.set(path, rewrite(file, checker));
        return file && { contents: texts.get(path), loader: 'ts' };
      });
    },
  };
}
