"""What must hold of the report on any data, in any language and at any width."""

import re

from browser import downloaded, opened, settled

CHOOSE_EACH = """async (most) => {
    const faults = [];
    const look = (what) => {
        for (const panel of document.querySelectorAll('figure:not([hidden])')) {
            const drawn = panel.querySelectorAll('.trace .point, .trace .js-line').length;
            if (!drawn) faults.push(`${what}: ${panel.id} is empty`);
            if (!/\\d/.test(panel.querySelector('h3').textContent)) faults.push(`${what}: ${panel.id} has no finding`);
            const looks = panel.querySelector('.chart').data.filter((one) => one.showlegend !== false && !one.fill)
                .map((one) => JSON.stringify([one.type, one.marker?.symbol, one.marker?.pattern?.shape]));
            if (new Set(looks).size < Math.min(looks.length, 12)) faults.push(`${what}: ${panel.id} is told by colour`);
        }
        const text = document.querySelector('main').innerText;
        const odd = text.match(/\\b(nan|NaN|None|null|undefined|NaT)\\b|[{}]/)
            ?? text.match(/[−-]0[.,]0+(?![\\d.,])|\\b1 (lines|linhas|rows|months|meses)/);
        if (odd) faults.push(`${what}: the text has ${odd[0]}`);
    };
    look('at first');
    for (const menu of document.querySelectorAll('select')) {
        const step = Math.ceil(menu.length / most);
        for (let place = menu.length - 1; place > -step; place -= step) {
            menu.selectedIndex = Math.max(0, place);
            menu.dispatchEvent(new Event('change'));
            while (!document.body.dataset.ready) await new Promise((done) => setTimeout(done));
            look(menu.selectedOptions[0].text);
        }
    }
    return faults;
}"""


def assert_sound(path, size, language, sections):
    assert path.stat().st_size < 15e6
    with opened(path, size) as page:
        settled(page)
        assert page.locator("section").evaluate_all("all => all.map(one => one.id)") == sections
        assert page.locator("#missing b").count() >= 8 - len(sections)
        assert all(re.search(r"\d.*\.$", text) for text in page.locator(".finding").all_inner_texts())
        assert page.evaluate(CHOOSE_EACH, 3) == []
        assert page.evaluate("document.documentElement.scrollWidth") == size[0]

        labels = " ".join(page.locator("h2, h3, .finding, .doubts, .legend, .chart text").all_text_contents())
        assert not re.findall(r"\b(?!synthetic_)[a-z]+_[a-z_]+\b", labels)
        assert not re.findall(r"\b(?:the|and|of|year)\b" if language == "pt" else r"\b(?:ção|mês|taxas)\b", labels)

        _name, rows = downloaded(page, "icc", language)
        return [float(row["valor" if language == "pt" else "value"].replace(",", ".")) for row in rows]
