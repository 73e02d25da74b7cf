"""What the pages share: navigation, state, input widgets, result views, charts and the map."""
