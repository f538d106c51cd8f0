"""Sentences for the harvest scenarios."""

from fishcore.locale.catalog import N_

NOTICES = {
    "too_many_scenarios": N_(
        "Six options is the limit. Remove one on the Scenarios page to make room for another."
    ),
    "scenario_added": N_(
        "Added to the Scenarios page as option {option}: {effort:percent} of today's effort, and "
        "first capture at {lc50} {unit}."
    ),
    "scenario_repeated": N_("That is already option {option} on the Scenarios page."),
    "scenario_two_gears": N_(
        "An option takes a mesh size or a length at first capture, not both. Remove one."
    ),
    "scenario_sizes_cross": N_(
        "A minimum size of {low} and a maximum of {high} leave no fish to keep. Put the maximum "
        "above the minimum."
    ),
    "scenario_left_out": N_("Option {option} is left out of the comparison."),
    "scenario_more_effort": N_(
        "More fishing is not advised for this stock. Options that raise effort ({options}) are "
        "shown only for comparison."
    ),
    "scenarios_indicative": N_(
        "The status of the stock is unknown, so this comparison is only indicative. The checklist "
        "under Advice says which data are lacking."
    ),
    "scenarios_declining": N_(
        "Here the stock declines if nothing changes, because few spawners are assumed to give few "
        "young. Large gains from rebuilding are therefore very uncertain."
    ),
    "scenarios_one_season": N_(
        "What a closed season does here rests on all fish being born in the same month. If the "
        "species spawns for much of the year, set the birth month to all year and compare."
    ),
    "scenarios_no_season": N_(
        "With no birth month, fish are taken to be born all year, so only the number of closed "
        "months matters, not which they are."
    ),
}
