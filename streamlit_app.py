"""Start the dashboard: `streamlit run streamlit_app.py`."""

from pages.kit.shell import main

main()
