"""Many files in one run: finding them, and sharing them out among processes."""
