import type { Measurement } from '../harness/model.mjs'
import { groupBy, OURS, rowName } from '../harness/model.mjs'
import { labelOf, rounded } from '../harness/report.mjs'
import { LIBRARIES } from '../libraries/index.mjs'

const COLOURS = {
  ours: '#0b6bcb',
  peer: '#8a94a0',
  unordered: '#d5d9de',
  limit: '#d5d9de',
  baseline: '#8a94a0',
}
const [PANEL_WIDTH, LABEL_WIDTH, BAR_WIDTH, LINE, MARGIN, COLUMNS] = [480, 175, 225, 18, 20, 2]

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}" ${attributes}>${content.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`)}</text>`

/** Bars end at this many times our figure, so that the close ones can be told apart. */
const MOST = 5

/** Each library's figure relative to ours, or to the best where ours is not in the row. */
const panel = (title: string, row: readonly Measurement[]): string[] => {
  const sorted = row.toSorted((a, b) => a.median - b.median)
  const base = (row.find(({ library }) => library === OURS) ?? sorted[0]).median
  const bars = sorted.flatMap(({ library, median, unit }, i) => {
    const [y, times] = [LINE * (i + 1) + 4, median / base]
    const width = Math.max((Math.min(times, MOST) / MOST) * BAR_WIDTH, 1)
    const label = library === OURS ? `1× (${rounded(median)} ${unit})` : `${rounded(times)}×`
    return [
      text(LABEL_WIDTH - 6, y, labelOf(library), 'text-anchor="end"'),
      `<rect x="${LABEL_WIDTH}" y="${y - 11}" width="${width.toFixed(1)}" height="13" fill="${COLOURS[LIBRARIES[library].role]}"/>`,
      text(
        Math.round(LABEL_WIDTH + Math.max(width, BAR_WIDTH / MOST) + 5),
        y,
        (times > MOST ? '» ' : '') + label,
      ),
    ]
  })
  const line = `<path d="M${LABEL_WIDTH + BAR_WIDTH / MOST} 8v${LINE * row.length}" stroke="#1c2127" stroke-dasharray="2"/>`
  return [text(0, 0, title, 'font-weight="bold"'), ...bars, line]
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
      `Each library's figure relative to ours. Shorter is better; bars are cut at ${MOST}×.`,
      'font-size="14" font-weight="bold"',
    ),
    text(MARGIN, MARGIN + 4 + LINE, heading),
    ...parts,
    '</svg>\n',
  ].join('\n')
}
