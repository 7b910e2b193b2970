// A figure's data: as tables, which are also its text alternative, and as a CSV that describes itself.
function pointsOf({ data, rows }) {
  return data
    .filter((trace) => !trace.is_mark)
    .flatMap(({ name, x, y, low, high }) =>
      x.map((at, n) => ({
        series: unescaped(name),
        item: rows ? unescaped(String(rows[y[n]])) : at,
        value: rows ? at : y[n],
        low: low?.[n] ?? null,
        high: high?.[n] ?? null,
      })),
    )
    .filter(({ value }) => rows || value !== null);
}

// The first row is the header.
function grid(rows) {
  const table = element("table");
  const isNumber = rows[0].map((_, n) => rows.slice(1).every((cells) => /^(R\$ )?[−–\d]|^$/.test(cells[n])));
  rows.forEach((cells, line) => {
    const row = table.insertRow();
    cells.forEach((text, column) => {
      row.appendChild(element(line ? "td" : "th", text)).classList.toggle("number", isNumber[column]);
    });
  });
  return table;
}

// The first of a figure's own tables starts open.
function folded([title, rows], place) {
  const [box, scroll] = [element("details"), Object.assign(element("div"), { className: "scroll", tabIndex: 0 })];
  box.open = !place;
  scroll.append(grid(rows));
  box.append(element("summary", title), scroll);
  return box;
}

// A row for each item, and a column for each series.
function asTable(figure) {
  const format = new Intl.NumberFormat(document.documentElement.lang, {
    minimumFractionDigits: 2, maximumFractionDigits: 2, signDisplay: "negative",
  });
  const number = (value) => (value === null ? "–" : format.format(value).replace("-", "−"));
  const points = pointsOf(figure);
  const series = [...new Set(points.map((point) => point.series))];
  const rows = new Map();
  points.forEach(({ series: name, item, value, low, high }, place) => {
    const key = figure.rows ? place % figure.rows.length : item;
    if (!rows.has(key)) rows.set(key, [String(item).replace(/^(\d{4})-(\d\d)-01$/, "$2/$1"), ...series.map(() => "")]);
    const range = low !== high ? ` (${number(low)} – ${number(high)})` : "";
    rows.get(key)[1 + series.indexOf(name)] = number(value) + range;
  });
  const keys = [...rows.keys()].sort((a, b) => (a < b ? -1 : 1));
  const table = grid([[figure.item, ...series], ...keys.map((key) => rows.get(key))]);
  table.createCaption().textContent = figure.unit;
  return table;
}

function asCsv(panel, figure, label) {
  const points = pointsOf(figure);
  const hasRange = points.some(({ low, high }) => low !== high);
  const names = [
    "statistic", "selection", "series", "item", "value", ...(hasRange ? ["low", "high"] : []),
    "unit", "basis", "notices", "source", "edition",
  ];
  const told = (...texts) => texts.flat().filter(Boolean).join(" ");
  const quality = figure.quality && `${words.qualities[figure.quality]}.`;
  const shared = {
    statistic: panel.dataset.statistic,
    selection: label,
    unit: figure.unit,
    basis: [figure.as_of, figure.basis].filter(Boolean).join("; "),
    notices: told(document.querySelector(".synthetic")?.textContent, quality, figure.doubts, figure.left_out, figure.gaps),
    source: words.credit,
    edition: words.day,
  };
  // A spreadsheet would run text that starts like a formula.
  const cell = (value) =>
    typeof value === "string"
      ? `"${value.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`
      : String(value ?? "").replace(".", words.separators[0]);
  const columns = names.map((name) => (name === "item" ? [figure.item, words.columns.item[1]] : words.columns[name]));
  const rows = [columns.map(([title]) => title), ...points.map((point) => names.map((n) => ({ ...shared, ...point })[n]))];
  const text = rows.map((row) => row.map(cell).join(words.separators[0] === "," ? ";" : ",")).join("\r\n");
  return { columns, count: points.length, file: new Blob([`\ufeff${text}\r\n`], { type: "text/csv" }) };
}

function offerData(panel, figure, { view, label }, address) {
  const { columns, count, file } = asCsv(panel, figure, label);
  const what = [panel.dataset.statistic, label].filter(Boolean).join(" · ");
  const size = `${count === 1 ? words.one_row : words.many_rows.replace("#", count)}, ${Math.ceil(file.size / 1000)} kB`;
  const button = panel.querySelector(".download");
  button.textContent = `${words.download}: ${what} (${figure.unit}; ${size})`;
  button.onclick = () => {
    const name = [panel.id, view, words.day].filter(Boolean).join("_").replace(/[^\w.-]+/g, "-");
    Object.assign(element("a"), { href: URL.createObjectURL(file), download: `${name}.csv` }).click();
  };
  // A file's folders are its owner's business.
  const page = location.protocol === "file:" ? location.pathname.split("/").pop() : location.origin + location.pathname;
  const cited = ["custo-credito", what.replace(/[.?]$/, ""), words.edition, page + address];
  panel.querySelector(".citation").textContent = `${cited.filter(Boolean).join(". ")} (${words.credit})`;
  panel.querySelector("dl").replaceChildren(...columns.flatMap(([title, text]) => [element("dt", title), element("dd", text)]));
  const box = panel.querySelector(".data");
  box.ontoggle = () => box.querySelector(".scroll").replaceChildren(...(box.open ? [asTable(figure)] : []));
  box.ontoggle();
}
