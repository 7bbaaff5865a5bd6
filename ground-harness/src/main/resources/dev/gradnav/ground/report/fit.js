// This page has no chart.
