"""The least that Streamlit can do: the pages that the product is compared with."""
