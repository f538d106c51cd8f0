from datetime import date

import numpy as np
import pytest

from fishcore.core.notices import FishcoreError
from fishcore.io.tables import Column, TableSpec, read_table
from tests.io.forms import codes, left_out, source

LENGTH = Column("length", "Length", "length")
WEIGHTS = TableSpec(
    "weights",
    "Weights",
    (
        LENGTH,
        Column("weight", "Weight", synonyms=("peso total", "peso")),
        Column("sex", "Sex", "text", ("sexo",), required=False),
        Column("date", "Date", "date", required=False),
    ),
)
NETS = TableSpec("nets", "Nets", (LENGTH,), rest=Column("mesh", "Mesh"))


def test_columns_are_found_by_their_synonyms_and_bad_rows_are_listed():
    text = (
        "Muestreo / Año;Mes;Peso gónada;Peso total (g);Talla (mm);Sexo / 2021;3;1;20,5;120;H / "
        "2021;3;1;x;125;M / 2021;4;1;31;-3; / 2021;4;1;44;150; / Total;;;95;;"
    )
    result = read_table(source(text), WEIGHTS)
    assert result.frame.to_numpy().tolist() == [
        [120, 20.5, "H", date(2021, 3, 15)],
        [150, 44, "", date(2021, 4, 15)],
    ]
    assert result.lengths("length", "cm").tolist() == [12, 15]
    assert result.rows.tolist() == [3, 6]
    assert left_out(result) == {
        "title": [1],
        "total": [7],
        "not_positive": [5],
        "not_a_number": [4],
    }


def test_a_missing_column_is_named_and_can_be_chosen():
    file = source("length,masa / 12,20 / 15,44")
    with pytest.raises(FishcoreError, match=r"“Weight”.*length and masa"):
        read_table(file, WEIGHTS)
    result = read_table(file, WEIGHTS, columns={"weight": "masa"})
    assert result.frame["weight"].tolist() == [20, 44]
    assert "table_unit_guessed" in codes(result)
    assert read_table(file, WEIGHTS, columns={"weight": "masa"}, unit="mm").units == {
        "length": "mm"
    }


@pytest.mark.parametrize(
    ("text", "rest"),
    [
        ("10.5,4,0 / 11.5,9,3 / 12.5,2,", ("[2]", "[3]")),
        (";index;midLengths;a;b / 1;1;10,5;4;0 / 2;2;11,5;9;3 / 3;3;12,5;2;", ("a", "b")),
        ("Talla,40,50,Total / 10-11,4,0,4 / 11-12,9,3,12 / 12-13,2,-,2", ("40", "50")),
        (",Mesh (mm), / Length,40,50 / 10.5,4,0 / 11.5,9,3 / 12.5,2,", ("40", "50")),
    ],
)
def test_the_remaining_columns_are_taken_without_indices_or_totals(text, rest):
    result = read_table(source(text), NETS)
    assert result.rest == rest
    np.testing.assert_array_equal(result.frame, [[10.5, 4, 0], [11.5, 9, 3], [12.5, 2, np.nan]])


def test_species_are_not_pooled_unasked():
    file = source("species,length,weight / cod,12,20 / hake,15,44 / cod,13,25")
    with pytest.raises(FishcoreError, match="cod and hake"):
        read_table(file, WEIGHTS)
    assert read_table(file, WEIGHTS, species="cod").frame["weight"].tolist() == [20, 25]
    assert len(read_table(file, WEIGHTS, species="all").frame) == 3
