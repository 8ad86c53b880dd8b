"""What the page may ask for. Each module offers its `ACTIONS`, which run in a worker."""
