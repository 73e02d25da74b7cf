"""Lists of sites: a table in; a map, a table and a workbook out."""

import streamlit as st

from pages.kit import site_lists, site_results
from pages.kit.shell import enter, header

enter()
header("batch", with_site=False)
_left, _right = st.columns([45, 55], gap="medium")
with _left.container(gap="xsmall"):
    site_lists.inputs()
    _found = site_lists.outcome()
    site_results.summary(_found)
site_results.details(_found)
with _right.container(gap="xsmall"):  # Last, so that the numbers do not wait for it.
    site_results.site_map(_found)
