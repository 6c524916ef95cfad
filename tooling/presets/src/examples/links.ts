const CODE = /^(`{3,}).*?^\1$|`[^`\n]*`/gms;

/** The files that a Markdown page links to or shows, as it names them. */
export function fileLinks(page: string): string[] {
  return [...page.replace(CODE, "").matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, target]) => target as string);
}
