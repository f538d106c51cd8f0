"""Sentences for lake yield and the population model."""

from fishcore.locale.catalog import N_

NOTICES = {
    "lake_ages_not_consecutive": N_(
        "The table needs 2 to 60 ages in whole years, with none missing between the first and the "
        "last. Add the missing ages."
    ),
    "lake_weights_not_positive": N_(
        "Every age needs a weight and a number of fish above zero. Correct the table, or lower "
        "the mortality."
    ),
    "lake_weights_fall": N_(
        "Mean weight falls after age {age}, which makes production there negative. Old ages often "
        "rest on few fish; consider leaving them out."
    ),
    "lake_needs_measurements": N_(
        "Enter the lake's dissolved solids and mean depth, its air temperature or its chlorophyll."
    ),
    "lake_water_example": N_(
        "These are the measurements of the Ramos Mexía reservoir, Argentina, as an example. Enter "
        "any of your own and the example goes away."
    ),
    "lake_needs_m": N_(
        "This needs the natural mortality of your stock. Enter it here, or add lengths so that it "
        "can be estimated."
    ),
    "lake_groups_mismatch": N_(
        "Each feeding group needs at least one age whose next weight is known. Change the age at "
        "which the diet changes."
    ),
    "lake_no_spawners": N_(
        "No age is heavy enough to spawn, so the stock cannot renew itself. Lower the weight at "
        "maturity."
    ),
    "lake_too_little_food": N_(
        "These fish need {needed} t of food a year, and the lake offers their group {supply} t. "
        "Raise the food supply or the area, or lower the number of fish."
    ),
    "lake_bad_net": N_(
        "Each row of the catchability table needs a mesh, a mean, a standard deviation and an "
        "area above zero, in at most 60 rows. Correct the table."
    ),
    "lake_nets_catch_nothing": N_(
        "These nets catch no fish of the weights in your table. Choose another mesh, or upload "
        "your own catchability table."
    ),
    "lake_assumed_numbers": N_(
        "The number of fish is a placeholder, so biomass and yield are only relative. Enter an "
        "estimate for your stock."
    ),
    "lake_borrowed_food": N_(
        "The lake's area or food supply is still the perch reservoir's. Enter your own under "
        "Feeding."
    ),
    "lake_borrowed_spawning": N_(
        "Maturity is the perch's, stretched to your weights. Enter your weight at maturity under "
        "Feeding."
    ),
    "lake_borrowed_nets": N_(
        "The nets are the perch study's, and their effort means nothing for another stock. Upload "
        "your own catchability table."
    ),
    "lake_uncapped": N_(
        "Without the ration cap, the survivors of heavy fishing grow without limit and the stock "
        "seems almost impossible to overfish. Use this only to reproduce the published run."
    ),
    "lake_absurd_weights": N_(
        "Fish reach {weight:count} g, {times} times the heaviest observed mean weight. These "
        "results are not believable."
    ),
    "lake_drifts": N_(
        "Even with no fishing, the model moves up to {share:percent} away from the observed "
        "weights and numbers. Fit the feeding constants, or check the weights at age."
    ),
    "lake_illustrative": N_(
        "This model has never been tested against a real fishery. Use it to explore and to teach, "
        "not to set effort."
    ),
    "lake_gulland_fished": N_(
        "Z is above M, so this stock is already fished. The potential yield needs the unfished "
        "biomass, and is too low here."
    ),
    "lake_z_below_m": N_("Z is below M, which cannot be. Check both rates."),
    "lake_no_sensitivity": N_(
        "The stock dies out with these settings, so there is nothing to compare. Lower the effort."
    ),
}
