// Draws `sections`. Users' text reaches the page only through textContent, or escaped for Plotly.
const common = {
  separators: words.separators,
  margin: { l: 10, r: 14, t: 10, b: 10 },
  font: { family: "system-ui, sans-serif" },
  hovermode: "x unified",
  dragmode: false,
};
const shown = {};

const unescaped = (text) => text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");

function wrapped(text, width) {
  const lines = text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{1,${width}}`, "g")) ?? [""];
  return lines.length > 3 ? [...lines.slice(0, 2), `… ${lines.at(-1)}`] : lines;
}

function draw(name) {
  const panel = document.getElementById(name);
  const figure = shown[name];
  if (!figure) return;
  const chart = panel.querySelector(".chart");
  const layout = { ...common, ...structuredClone(figure.layout), width: chart.clientWidth, height: 340 };
  // Plotly's own legend would take width from the chart. This one wraps above it.
  const named = layout.showlegend === false ? [] : figure.data.filter((trace) => trace.showlegend !== false);
  layout.showlegend = false;
  panel.querySelector(".legend").replaceChildren(
    ...named.map(({ name, line, marker }) => {
      const entry = document.createElement("span");
      entry.textContent = unescaped(name);
      entry.style.setProperty("--colour", line?.color ?? marker.color);
      return entry;
    }),
  );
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
  Plotly.newPlot(chart, structuredClone(figure.data), layout, { displayModeBar: false });
  panel.querySelector(".marks").textContent = figure.marks ?? "";
  panel.querySelector(".left-out").textContent = figure.left_out ?? "";
  const doubts = panel.querySelector(".doubts");
  doubts.hidden = !figure.doubts?.length;
  doubts.textContent = `${words.caution}: ${figure.doubts?.join(" ")}`;
  panel.querySelector(".notes").textContent = figure.notes?.join(" ") ?? "";
  const quality = panel.querySelector(".quality");
  quality.hidden = !figure.quality;
  quality.dataset.quality = figure.quality;
  quality.textContent = words.qualities[figure.quality] ?? "";
  panel.querySelector(".basis").textContent = figure.basis ? `${words.basis}: ${figure.basis}.` : "";
}

// A trace, and the two ends of its whiskers.
function withEnds(trace) {
  if (!trace.error_x) return [trace];
  const end = (word, gaps, sign) => {
    const x = trace.x.map((at, n) => (at === null ? null : Number((at + sign * gaps[n]).toFixed(6))));
    return { ...trace, name: `${trace.name}, ${word}`, x };
  };
  return [trace, end(words.low, trace.error_x.arrayminus, -1), end(words.high, trace.error_x.array, 1)];
}

function tile([name, value]) {
  const [box, figure] = [document.createElement("div"), document.createElement("b")];
  figure.textContent = value;
  box.append(name, figure);
  return box;
}

// The first row is the header, and the first table starts open.
function table([title, rows], place) {
  const [box, summary, grid] = ["details", "summary", "table"].map((tag) => document.createElement(tag));
  summary.textContent = title;
  rows.forEach((cells, line) => {
    const row = grid.insertRow();
    cells.forEach((text, column) => {
      const cell = row.appendChild(document.createElement(line ? "td" : "th"));
      cell.textContent = text;
      cell.classList.toggle("number", /^[−\d]/.test(rows[1][column]));
    });
  });
  box.open = !place;
  box.append(summary, grid);
  return box;
}

function download(name) {
  const { data, rows, left_out } = shown[name];
  const isComma = words.separators[0] === ",";
  // A spreadsheet would run text that starts like a formula.
  const cell = (value) =>
    typeof value === "string"
      ? `"${unescaped(value).replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`
      : String(value ?? "").replace(".", words.separators[0]);
  const drawn = data.filter(({ mode }) => mode !== "text");
  const points = drawn
    .flatMap(withEnds)
    .flatMap(({ name, x, y }) => x.map((at, n) => (rows ? [name, rows[y[n]], at] : [name, at, y[n]])));
  if (left_out) points.push([left_out, null, null]);
  const text = [words.columns.split(","), ...points].map((row) => row.map(cell).join(isComma ? ";" : ",")).join("\r\n");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([`\ufeff${text}\r\n`], { type: "text/csv" }));
  link.download = `${name}.csv`;
  link.click();
}

function addMenu(place, label, choices, choose) {
  const menu = document.createElement("select");
  menu.setAttribute("aria-label", label);
  for (const [value, text] of choices) menu.add(new Option(text, value));
  menu.addEventListener("change", () => choose(menu.value));
  place.append(menu);
}

for (const [id, charts] of Object.entries(sections)) {
  const section = document.getElementById(id);
  const names = Object.keys(charts);
  const refresh = (changed) => {
    for (const name of names) document.getElementById(name).hidden = !shown[name];
    const told = (what) => names.flatMap((name) => shown[name]?.[what] ?? []);
    section.querySelector(".finding").textContent = told("finding").join(" ").trim();
    section.querySelector(".in-menu").textContent = [...new Set(told("menu"))].join(" ");
    section.querySelector(".own").replaceChildren(...told("tiles").map(tile));
    section.querySelector(".tables").replaceChildren(...told("tables").map(table));
    changed.forEach(draw);
  };
  // Charts whose figures have keys, such as a bank's, share one menu.
  const keyed = names.filter((name) => charts[name][0].key);
  const keys = new Map(keyed.flatMap((name) => charts[name].map(({ key, label }) => [key, label])));
  const pick = (key) => keyed.forEach((name) => (shown[name] = charts[name].find((figure) => figure.key === key)));
  if (keyed.length) {
    pick(keys.keys().next().value);
    addMenu(section.querySelector(".shared"), section.querySelector("h2").textContent, keys, (key) => {
      pick(key);
      refresh(keyed);
    });
  }
  for (const name of names) {
    const panel = document.getElementById(name);
    panel.querySelector("button").addEventListener("click", () => download(name));
    if (keyed.includes(name)) continue;
    shown[name] = charts[name][0];
    if (charts[name].length === 1 && name !== "own_icc") continue;
    const choices = charts[name].map(({ label }, place) => [place, label]);
    addMenu(panel.querySelector(".menu"), panel.querySelector("h3").textContent, choices, (place) => {
      shown[name] = charts[name][place];
      refresh([name]);
    });
  }
  refresh(names);
}

let width = document.body.clientWidth;
function fit() {
  if (width === document.body.clientWidth) return;
  width = document.body.clientWidth;
  Object.keys(shown).forEach(draw);
}
addEventListener("resize", fit);
matchMedia("print").addEventListener("change", fit);
