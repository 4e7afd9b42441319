import { LIBRARIES } from './libraries/index.mjs'
import { groupBy, rowName } from './model.mjs'
import type { Measurement } from './model.mjs'
import { labelOf, leadOf, rounded } from './table.mjs'

const COLOURS = { ours: '#0b6bcb', peer: '#8a94a0', unordered: '#d5d9de', limit: '#d5d9de' }
const [PANEL_WIDTH, LABEL_WIDTH, BAR_WIDTH, LINE, MARGIN, COLUMNS] = [480, 165, 215, 18, 20, 2]

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}" ${attributes}>${content.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`)}</text>`

/** A row's bars start at zero and are scaled to its longest. */
const panel = (title: string, row: readonly Measurement[]): string[] => {
  const longest = Math.max(...row.map(({ median }) => median))
  const lead = leadOf(row)
  const bars = [...row]
    .sort((a, b) => a.median - b.median)
    .flatMap(({ library, median, unit }, i) => {
      const [y, width] = [LINE * (i + 1) + 4, Math.max((median / longest) * BAR_WIDTH, 1)]
      const { role } = LIBRARIES[library]
      const note = role === 'ours' && lead !== undefined ? ` (lead ${rounded(lead)}×)` : ''
      return [
        text(LABEL_WIDTH - 6, y, labelOf(library), 'text-anchor="end"'),
        `<rect x="${LABEL_WIDTH}" y="${y - 11}" width="${width.toFixed(1)}" height="13" fill="${COLOURS[role]}"/>`,
        text(Math.round(LABEL_WIDTH + width + 5), y, `${rounded(median)} ${unit}${note}`),
      ]
    })
  return [text(0, 0, title, 'font-weight="bold"'), ...bars]
}

export const chart = (heading: string, measurements: readonly Measurement[]): string => {
  const rows = [...groupBy(measurements, rowName)]
  const parts: string[] = []
  let y = MARGIN + LINE * 3
  for (let i = 0; i < rows.length; i += COLUMNS) {
    const line = rows.slice(i, i + COLUMNS)
    line.forEach(([title, row], column) => {
      parts.push(
        `<g transform="translate(${MARGIN + column * PANEL_WIDTH} ${y})">`,
        ...panel(title, row),
        '</g>',
      )
    })
    y += LINE * (Math.max(...line.map(([, row]) => row.length)) + 2)
  }
  const width = MARGIN * 2 + PANEL_WIDTH * COLUMNS
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${y}" viewBox="0 0 ${width} ${y}" font-family="sans-serif" font-size="12" fill="#1c2127">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      MARGIN,
      MARGIN + 4,
      "Shorter is better. The lead is the best peer's figure over ours.",
      'font-size="14" font-weight="bold"',
    ),
    text(MARGIN, MARGIN + 4 + LINE, heading),
    ...parts,
    '</svg>\n',
  ].join('\n')
}
