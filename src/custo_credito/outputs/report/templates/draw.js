// Draws one figure. Users' text reaches the page only through textContent, or escaped for Plotly.
const SYMBOLS = Object.entries({
  circle: "●", square: "■", "triangle-up": "▲", diamond: "◆", x: "✖", "triangle-down": "▼", star: "★",
  "circle-open": "○", "square-open": "□", "triangle-up-open": "△", "diamond-open": "◇", cross: "✚",
});
const stripes = (angle) => `repeating-linear-gradient(${angle}deg, #fff 0 1px, transparent 1px 4px)`;
const PATTERNS = Object.entries({
  "": "none", "/": stripes(135), "-": stripes(0), "\\": stripes(45), x: `${stripes(45)}, ${stripes(135)}`,
});

const unescaped = (text) => text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");

function element(tag, text = "") {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function wrapped(text, width) {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{1,${width}}`, "g")) ?? [""];
}

// No series is told by colour alone: bars get a pattern, and lines a symbol. Lines of one colour share theirs.
function distinguished(traces, hasLegend) {
  const bars = traces.filter(({ type }) => type === "bar");
  const colours = [...new Set(traces.filter(({ line }) => line?.color).map(({ line }) => line.color))];
  const entries = traces.map((trace) => {
    const key = element("i");
    key.style.setProperty("--colour", trace.line?.color ?? trace.marker?.color);
    if (trace.type === "bar") {
      const [shape, image] = PATTERNS[bars.indexOf(trace) % PATTERNS.length];
      trace.marker.pattern = { shape, fillmode: "overlay", fgcolor: "#fff", fgopacity: 1, size: 6, solidity: 0.2 };
      key.style.backgroundImage = image;
    } else if (trace.line?.color) {
      const [symbol, glyph] = SYMBOLS[colours.indexOf(trace.line.color) % SYMBOLS.length];
      if (colours.length > 1) {
        const sparse = trace.mode === "lines" ? { maxdisplayed: 6 } : {};
        Object.assign(trace, { mode: "lines+markers", marker: { ...trace.marker, ...sparse, symbol, size: 7 } });
      }
      key.textContent = glyph;
    } else key.textContent = Object.fromEntries(SYMBOLS)[trace.marker?.symbol] ?? "❙";
    const entry = element("span", unescaped(trace.name));
    entry.prepend(key);
    return entry;
  });
  return entries.filter((_, place) => hasLegend && traces[place].showlegend !== false);
}

function draw(panel, figure) {
  const chart = panel.querySelector(".chart");
  const traces = structuredClone(figure.data);
  const layout = {
    separators: words.separators,
    margin: { l: 10, r: 14, t: 10, b: 10 },
    font: { family: "system-ui, sans-serif" },
    hovermode: "x unified",
    hoverlabel: { namelength: -1, font: { size: 12 } },
    dragmode: false,
    ...structuredClone(figure.layout),
    width: chart.clientWidth,
    height: 340,
    showlegend: false, // Plotly's own legend would take width from the chart. Ours wraps above it.
  };
  panel.querySelector(".legend").replaceChildren(...distinguished(traces, figure.layout.showlegend !== false));
  if (!window.Plotly) return;
  for (const trace of traces) {
    trace.name = wrapped(trace.name, layout.width < 500 ? 22 : 48).join("<br>");
    if (!trace.error_x) continue;
    const gaps = (ends) => ends.map((end, n) => (end === null ? 0 : Math.abs(end - trace.x[n])));
    Object.assign(trace.error_x, { type: "data", array: gaps(trace.high), arrayminus: gaps(trace.low) });
  }
  if (figure.rows) {
    const names = figure.rows.map((row) => wrapped(row, Math.min(48, Math.max(24, Math.round(layout.width / 15)))));
    const lines = Math.max(...names.map((lines) => lines.length));
    layout.height = Math.max(260, 90 + names.length * Math.max(26, 14 * lines + 4));
    Object.assign(layout.yaxis, {
      tickvals: names.map((_, place) => place),
      ticktext: names.map((lines) => lines.join("<br>")),
      tickfont: { size: 11 },
      range: [names.length - 0.5, -0.5],
      zeroline: false,
      ticklabelstandoff: 4,
    });
  }
  if (!chart.data) chart.replaceChildren();
  Plotly.newPlot(chart, traces, layout, { displayModeBar: false });
}
