"""The lengths that the assessment rests on."""

from fishcore.assessment.data import reading
from fishcore.assessment.model import Assessment
from fishcore.assessment.stage import optional
from fishcore.charts import data as charts
from fishcore.io.samples import SAMPLES
from fishcore.locale import _, join_words, number
from fishcore.report.content import Block, Bullets, Chart, Section
from fishcore.summaries import data as words
from fishcore.summaries.reading import left_out_table


def sections(a: Assessment) -> list[Section]:
    read = optional(lambda: reading(a))
    if read is None:
        return []
    lengths = read.lengths
    blocks: list[Block] = [f"{words.headline(lengths)} {words.classes_text(lengths)}"]
    if a.sample in SAMPLES:
        sample = SAMPLES[a.sample]
        blocks.append(f"{_(sample.description).removesuffix('.')} ({sample.credit}).")
    elif names := [file.name for file in read.files if file.name]:
        rows = number(sum(len(each.rows) for each in read.left_out))
        blocks.append(
            _("Read from {files}. Rows left out: {rows}.", files=join_words(names), rows=rows)
        )
    if kept := _filters(a):
        blocks.append(_("Only these were kept: {selection}.", selection="; ".join(kept)))
    blocks += [*read.notices, Bullets(words.support(lengths))]
    blocks.append(Chart(_("Lengths of all the samples together."), charts.histogram(lengths)))
    if lengths.n_samples > 1:
        caption = _(
            "Each strip is a sample. A bright band that rises with time is a growing cohort."
        )
        blocks += [Chart(caption, charts.sample_map(lengths)), words.samples_table(lengths)]
    more = [words.frequency_table(lengths)]
    more += [words.slips_table(read)] if read.slips else []
    more += [left_out_table(read.left_out)] if read.left_out else []
    return [Section(_("Data"), blocks, workbook_only=more)]


def _filters(a: Assessment) -> list[str]:
    s = a.settings
    kept = [
        join_words(names)
        for names in (s.species, s.sexes, s.sites, s.gears)
        if names not in ((), ("all",))
    ]
    if s.date_from or s.date_to:
        kept.append(_("{low} to {high}", low=s.date_from or "…", high=s.date_to or "…"))
    if s.length_range:
        low, high = (number(end, 4) for end in s.length_range)
        kept.append(_("{low} to {high}", low=low, high=high) + " " + a.lengths.unit)
    return kept
