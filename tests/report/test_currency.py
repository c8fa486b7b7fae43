import pytest

import linerwise
from reporting import report_of
from support import DAIRY, near

# The dairy's liner is 66,448 ft² by 18 in.
CUBIC_METRES = 66448 * 1.5 * 0.3048**3


def priced(**prices):
    return {"settings": {f"prices.{name}": price for name, price in prices.items()}}


@pytest.mark.parametrize(
    ("typed", "currency"),
    [
        ("6 €/m^3", "EUR"),
        ("€6/m3", "EUR"),
        ("6 euros per m3", "EUR"),
        ("£6/m3", "GBP"),
        ("6 nzd/m³", "NZD"),
        ("CHF 6/m3", "CHF"),
        ("C$6/m3", "C$"),
        ("6 kr/m3", "kr"),
        ("$6/m3", "USD"),
    ],
)
def test_a_cost_is_in_the_currency_of_its_price(typed, currency):
    cost = linerwise.screen(DAIRY, **priced(fill=typed)).to_dict()["facts"]["cost.compacted_clay"]
    assert cost == {"value": near(6 * CUBIC_METRES), "unit": currency}


def test_a_report_in_euros_has_no_dollars():
    report = report_of(DAIRY, "full", **priced(fill="6 €/m^3"))
    assert "about 16,900 EUR" in report and "USD" not in report.replace("USDA", "")


def test_dated_dollars_do_not_stand_beside_another_currency():
    assert "cost.compacted_clay" not in linerwise.screen(DAIRY, **priced(synthetic="9 €/m^2")).to_dict()["facts"]


@pytest.mark.parametrize("typed", ["$4-$6/m3", "€4 to €6/m3", "€4-6/m3", "4 to 6 €/m3"])
def test_a_range_of_prices(typed):
    cost = linerwise.screen(DAIRY, **priced(fill=typed)).to_dict()["facts"]["cost.compacted_clay"]
    assert (cost["low"], cost["high"]) == near((4 * CUBIC_METRES, 6 * CUBIC_METRES))


def test_a_point_that_may_mark_thousands_is_not_guessed():
    with pytest.raises(linerwise.SiteError, match=r"could be 1\.2 or 1200"):
        linerwise.screen(DAIRY, **priced(fill="1.200 kr/m3"))


def test_two_currencies_are_refused():
    with pytest.raises(linerwise.SiteError, match=r"prices\.\w+: is in \w+, but .* one currency"):
        linerwise.screen(DAIRY, **priced(fill="6 €/m^3", synthetic="$1/ft^2"))


def test_a_table_refuses_another_currency(cli, tmp_path):
    (path := tmp_path / "sites.csv").write_text("name,prices.fill\nA,6 EUR/m^3\n")
    cli("batch", path, "-o", results := tmp_path / "results.csv")
    assert "dollars" in results.read_text()
