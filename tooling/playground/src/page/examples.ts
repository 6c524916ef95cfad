export const TEMPLATE_EXAMPLES = [
  {
    name: "A receipt",
    template: "{item:<12}{count:>3d} × {price:>9,.2f}",
    args: '{ "item": "Green tea", "count": 3, "price": 1234.5 }',
  },
  {
    name: "Sizes and times",
    template: "{:bytes} in {:dur}, seen by {:compact} people, {:ago}",
    args: '[1536000, 3930, 2500000, "2024-02-29T08:05:00Z"]',
  },
  { name: "Number bases", template: "{0:d} = {0:#x} = {0:#o} = {0:#_b}", args: "[2024]" },
  { name: "Exact rounding", template: "{:.0f} {:.0f} {:.2f} {:.20f}", args: "[0.5, 1.5, 2.675, 0.1]" },
  {
    name: "Nested fields",
    template: "{user.name:*^{width}} {user.roles[0]!r}",
    args: '{ "user": { "name": "Ada", "roles": ["admin"] }, "width": 11 }',
  },
  { name: "A mistake", template: "Total: {price:.2f} EUR", args: '{ "price": "3" }' },
] as const;

export const SAMPLE_MARKDOWN = `# Release 2.0

**Faster** start-up, _fewer_ bugs, and ||a surprise|| for @everyone.

- Run \`npm update\`
- Read [the notes](https://example.com/notes_(2.0))

| Task  | Time |
| ----- | ---: |
| build | 1.2s |
| test  |  14s |
`;
