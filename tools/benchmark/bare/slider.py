"""One slider and one number."""

import streamlit as st

value = st.slider("Value", 0.0, 75.0, 25.0, 0.5, key="value-slider")
st.html(f'<p class="ntc-answer">{0.8 * value:.2f}</p>')
