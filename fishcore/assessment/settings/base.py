"""What every group of settings shares."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

Positive = Annotated[float, Field(gt=0)]
NonNegative = Annotated[float, Field(ge=0)]
Share = Annotated[float, Field(ge=0, le=1)]


class Group(BaseModel):
    """Frozen, and strict about unknown keys. A value of None means automatic."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)
