import AxeBuilder from "@axe-core/playwright";

export const WCAG_2_2_AA = { type: "tag", values: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] };
/** The only rules whose outcome a colour scheme can change. */
export const COLOUR_RULES = { type: "rule", values: ["color-contrast", "link-in-text-block"] };

/** What axe finds wrong with a page, a line each. */
export async function violations(page, rules = WCAG_2_2_AA) {
  // By default axe describes every element that passes too, and opens a second page to merge the results of frames.
  const axe = new AxeBuilder({ page }).options({ runOnly: rules, resultTypes: ["violations"] }).setLegacyMode();
  const results = await axe.analyze();
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}
