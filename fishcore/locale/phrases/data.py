"""Sentences for reading files and projects."""

from fishcore.locale.catalog import N_

_FILES = {
    "file_not_opened": N_("{name} could not be opened. Check its name and folder."),
    "file_too_large": N_("The file is larger than {limit} MB. Split it, or remove unused columns."),
    "file_empty": N_("The file is empty. Choose one that holds the data."),
    "file_not_a_table": N_(
        "This file is not a table that fishcore can read. Save it as CSV or as an Excel workbook."
    ),
    "too_many_rows": N_(
        "The table has more than {limit:count} rows. Split it, or count the fish by length class."
    ),
    "too_many_columns": N_("The table has more than {limit:count} columns. Remove unused ones."),
    "too_many_cells": N_(
        "The table spans more than {limit:count} cells. Remove unused columns and stray cells."
    ),
    "open_quote": N_(
        "Row {row} opens a quotation mark that runs on into the rows after it. Remove that mark."
    ),
    "workbook_locked": N_("The workbook has a password. Save a copy without it."),
    "workbook_damaged": N_(
        "This file is damaged or is not a workbook. Open it in your spreadsheet program and save "
        "it again as xlsx or CSV."
    ),
    "workbook_too_large": N_(
        "Unpacked, the file is larger than {limit} MB. Save just the table that you need as CSV."
    ),
    "no_such_sheet": N_("The workbook has no sheet called {sheet}. Choose one of these: {sheets}."),
    "no_table": N_(
        "No table of numbers was found. Check that this is the right file, or use a template."
    ),
    "no_header": N_(
        "The table has no header, so its columns were taken by position. Check what each was "
        "taken for."
    ),
    "column_missing": N_(
        "No column was found for “{column:method}”. The table has {headers}. Choose the column, or "
        "name it as in the template."
    ),
    "no_usable_rows": N_(
        "None of the rows can be used (rows: {count:count}). Lengths must be numbers above zero, "
        "and dates must be real days. Correct them, or choose other columns."
    ),
    "table_missing": N_("This needs a table: {title:method}. Upload, paste or type one."),
    "decimal_mark_guessed": N_(
        "{example} was read as {value}. If that is wrong, change the decimal mark (on the command "
        "line, --set decimal_mark={other})."
    ),
    "cells_unread": N_(
        "Cells that could not be read count as empty (cells: {count:count}). The first is "
        "“{example}”, in row {row} under {column}. Correct them in the table."
    ),
    "rows_blank": N_("Rows that lack a value were left out ({count:count} in all): {rows}"),
    "rows_not_numbers": N_(
        "Rows with text in place of a number were left out ({count:count} in all). Correct these "
        "rows to use them: {rows}"
    ),
    "rows_not_positive": N_(
        "Rows with a negative or zero length were left out ({count:count} in all). Correct these "
        "rows to use them: {rows}"
    ),
    "rows_without_date": N_(
        "Rows without a valid date were left out ({count:count} in all). Correct these rows to use "
        "them: {rows}"
    ),
    "rows_out_of_reach": N_(
        "Rows with a length far beyond any class were left out ({count:count} in all). Correct "
        "these rows to use them: {rows}"
    ),
    "second_table": N_(
        "A second table starts at row {row} and was left out. To use it too, save it as a file of "
        "its own and load both."
    ),
    "unit_converted": N_("The lengths were converted from “{unit}” to cm."),
    "table_unit_guessed": N_(
        "The table does not give the unit of {column}, so {unit} is a guess. Confirm or change it."
    ),
}

_DATES = {
    "date_order_needed": N_(
        "The date {example} could be {dmy} or {mdy}, and nothing in the file tells which. Choose "
        "the date order (on the command line, --set date_order=dmy or --set date_order=mdy)."
    ),
    "date_order_chosen": N_(
        "{example} was read as {taken}, which fits the pattern of sampling. If it means {other}, "
        "change the date order (on the command line, --set date_order={order})."
    ),
    "date_order_wrong": N_(
        "{example} is not a date in the order {order}. Choose another date order, or leave it "
        "automatic."
    ),
    "dates_mixed": N_(
        "The dates are not all in one order: compare {one} with {other}. Write them all the same "
        "way, best as year-month-day."
    ),
    "nominal_year": N_(
        "The file names months but no year, so they are placed in a nominal year, {year}."
    ),
}

NOTICES = _FILES | _DATES
