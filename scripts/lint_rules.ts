// The project's own rules for `deno lint`. `deno lint --fix` adds the brackets.

const BITWISE: readonly string[] = ["&", "|", "^", "<<", ">>", ">>>"];

/** Why an operand needs brackets, if it does. */
function complaint(operator: string, operand: Deno.lint.Node): string | undefined {
  if (operand.type === "TSAsExpression" && operator.startsWith("<")) {
    return `Put brackets around a cast before ${operator}. Older parsers read it as the start of a type argument.`;
  }
  if (operand.type !== "BinaryExpression" || operand.operator === operator) return undefined;
  const isMixed = BITWISE.includes(operator) || BITWISE.includes(operand.operator);
  return isMixed ? `Use brackets where ${operator} meets ${operand.operator}.` : undefined;
}

const brackets: Deno.lint.Rule = {
  create: (context) => ({
    BinaryExpression(node): void {
      // A node's range leaves out its own brackets, but includes those of its operands.
      const bare = [node.left, node.right].filter(({ range }, side) => range[side] === node.range[side]);
      for (const operand of bare) {
        const message = complaint(node.operator, operand);
        if (message === undefined) continue;
        const fix = (fixer: Deno.lint.Fixer): Deno.lint.Fix =>
          fixer.replaceText(operand, `(${context.sourceCode.getText(operand)})`);
        context.report({ node: operand, message, fix });
      }
    },
  }),
};

const plugin: Deno.lint.Plugin = { name: "gloam", rules: { brackets } };

export default plugin;
