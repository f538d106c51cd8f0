"""Settings, and the stages that turn data into advice."""
