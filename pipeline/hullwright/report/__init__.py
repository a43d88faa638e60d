"""Results to pages, plots and workbooks."""
