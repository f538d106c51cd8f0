import io
import json
import zipfile
from datetime import date
from pathlib import Path

import pytest

from fishcore.assessment.model import Assessment, load_sample
from fishcore.assessment.project import FORMAT_VERSION, is_project, open_project, save_project
from fishcore.core.cache import fingerprint
from fishcore.core.estimate import Estimate
from fishcore.core.lengths import LengthFrequency
from fishcore.core.notices import FishcoreError
from fishcore.io.samples import SAMPLES
from tests.io.forms import as_xlsx, read, source

FIXTURES = Path(__file__).parents[1] / "fixtures"


def content(a):
    return fingerprint((a.data, a.settings, dict(a.tables), a.name, a.sample))


@pytest.mark.parametrize("sample", SAMPLES)
def test_a_sample_reopens_the_same(sample):
    a = load_sample(sample)
    assert content(open_project(save_project(a))) == content(a)


def test_files_choices_and_origins_reopen_the_same():
    book = source(as_xlsx([["date", "TL"], ["3/4/2021", 120], ["5/6/2021", 131]]), "../año.xlsx")
    a = Assessment((book,), name="<b>Lisa</b>").set(
        date_order="mdy", unit="mm", date_from="2021-04-01", column_roles="TL:length"
    )
    a = a.adopt(linf=Estimate(180.0, "estimated", "elefan", (170.0, 195.0)))
    again = open_project(save_project(a))
    assert content(again) == content(a)
    assert again.lengths.dates == (date(2021, 5, 6),)


@pytest.mark.parametrize(
    "lengths",
    [
        lambda: read("date,length_mm / 2021-01-20,120 / 2021-03-20,131 / 2021-03-20,140").lengths,
        lambda: LengthFrequency([1, 2, 3], [0.1, 1 / 3], are_counts=False, measured=[80]),
    ],
)
def test_lengths_built_in_memory_reopen_the_same(lengths):
    a = Assessment(lengths())
    assert content(open_project(save_project(a))) == content(a)


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_every_version_still_opens(version):
    a = open_project((FIXTURES / f"version_{version}.fishcore").read_bytes())
    assert (a.name, a.lengths.total, a.lengths.class_width) == ("Charal de Pátzcuaro", 15_653, 1)
    assert a.settings.given("linf") == Estimate(14.25, "published", "Jiménez Badillo 1992")
    assert a.settings.catch_curve_span == (5.5, 12.5)
    assert list(a.tables) == ["modal_progression"]


def altered(**changes):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(save_project(Assessment()))) as saved:
        (name,) = saved.namelist()
        index = json.loads(saved.read(name)) | changes
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(name, json.dumps(index))
    return file.getvalue()


@pytest.mark.parametrize(
    ("saved", "code"),
    [
        (lambda: save_project(load_sample("charal"))[:300], "project_damaged"),
        (lambda: altered(version=FORMAT_VERSION + 1), "project_too_new"),
        (lambda: altered(version="one"), "project_damaged"),
        (lambda: altered(files=[{"name": "a", "part": "gone"}]), "project_damaged"),
        (lambda: altered(settings={"linf": -3}), "setting_too_low"),
    ],
)
def test_a_bad_project_gets_a_sentence(saved, code):
    assert is_project(saved())
    with pytest.raises(FishcoreError) as caught:
        open_project(saved())
    assert caught.value.code == code


def test_a_workbook_is_not_a_project():
    assert not is_project(as_xlsx([["length"], [12]]))
