const [WIDTH, LABELS, BARS, ROW, GAP] = [720, 130, 480, 26, 44];

/** An SVG of bar groups, each `{ title, unit, bars: [[name, value]] }` on a scale of its own. */
export function chart(groups) {
  let y = 0;
  const parts = groups.flatMap(({ title, unit, bars }) => {
    const longest = Math.max(...bars.map(([, value]) => value));
    const heading = `<text x="20" y="${(y += GAP) - 10}" font-weight="600">${title}</text>`;
    const rows = bars.map(([name, value]) => {
      const width = Math.max(2, Math.round((value / longest) * BARS));
      const top = (y += ROW) - ROW;
      return (
        `<text x="20" y="${top + 15}">${name}</text>` +
        `<rect x="${LABELS}" y="${top}" width="${width}" height="20" rx="3" fill="${name === 'Shardpress' ? '#0f766e' : '#b4b8bf'}"/>` +
        `<text x="${LABELS + width + 8}" y="${top + 15}">${Number(value.toPrecision(3))} ${unit}</text>`
      );
    });
    return [heading, ...rows];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 16}" font-family="system-ui, sans-serif" font-size="14" fill="#222">`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}
