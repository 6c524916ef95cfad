// Markdown that nobody wrote for these tests. It is read from the installed packages.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "@fmt/presets/workspace";
import spec from "commonmark-spec";

export const SPEC_EXAMPLES = spec.tests.map(({ markdown, html }) => ({
  markdown: markdown.replaceAll("→", "\t"),
  html: html.replaceAll("→", "\t"),
}));

/** The README of each installed dependency. A folder of the store is named `@scope+name@version`. */
export function readmes() {
  const store = join(ROOT, "node_modules/.pnpm");
  const files = readdirSync(store).flatMap((folder) => {
    const name = /^@?[^@]+/.exec(folder)[0].replace("+", "/");
    return (
      ["README.md", "readme.md"]
        .map((file) => join(store, folder, "node_modules", name, file))
        .find(existsSync) ?? []
    );
  });
  return files.map((file) => readFileSync(file, "utf8"));
}

/** An answer such as a language model streams, with most kinds of markup in it. */
export const ANSWER = `## Fixing \`fetch_all()\`

The bug is in **the _retry_ loop** (see [RFC 9110](https://example.com/rfc_9110#a(b) "HTTP")), and ~~not~~ in <Client>.

1. Check \`a || b\`, then:
   \`\`\`ts
   if (n > 0 && !done) await retry(\`\${url}\\n\`); // @everyone
   \`\`\`
2. Read https://example.com/a_b_c.
   - [x] 2 * 3 = 6!
   - [ ] ||the \`answer\` is 42||

> **Note:** costs $1.50
> > or ![less](chart.png)

| Option | Default |
|:--|--:|
| \`max_tries\` | **3** |

---
Done 👩‍💻`;
