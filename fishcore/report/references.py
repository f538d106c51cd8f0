"""The sources that the report cites."""

CHARAL_STUDY = (
    "Jiménez Badillo (1992). Estimación de los parámetros poblacionales de la pesquería "
    "multiespecífica del género Chirostoma como grupo funcional en el Lago de Pátzcuaro, "
    "Michoacán. Universidad Nacional Autónoma de México."
)
SHRIMP_STUDY = (
    "Hernández Flores (1994). Evaluación de la pesquería del camarón blanco (Penaeus setiferus L.) "
    "de las costas de Tamaulipas, México. Universidad Nacional Autónoma de México."
)
PERCH_STUDY = (
    "Guerrero (1989). Demografía y dinámica de la población de la Perca de Boca Grande Percichthys "
    "colhuapiensis del embalse Ezequiel Ramos Mexía. Universidad de Buenos Aires."
)
SNAPPER_STUDY = (
    "Del Monte-Luna et al. (2001). Máximo rendimiento sostenible y esfuerzo óptimo de pesca del "
    "huachinango (Lutjanus peru) en La Cruz de Huanacastle, Nayarit, México."
)
GROWTH_STUDY = (
    "Galindo Cortes (2005). Evaluación de tres métodos para estimación del crecimiento basados en "
    "el análisis de distribuciones de frecuencias de longitudes. Instituto Politécnico Nacional."
)
NATURAL_MORTALITY = (
    "Then et al. (2015); Hamel & Cope (2022); Maunder et al. (2023); Pauly (1980); "
    "Rikhter & Efanov (1976)."
)
