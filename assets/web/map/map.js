// Runs in the map's frame, and draws the scene that pages/kit/map.py sends at each rerun.
(() => {
  const ITALY = [[35.4, 6.6], [47.1, 18.6]];
  const STREETS = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
  const CLOSEST = { offline: 13, streets: 19 };
  const CAPITALS_FROM = 7; // The zoom at which the provincial capitals are named.
  const SMALL = 30000; // Metres across: a smaller area needs a rim of its own colour to be seen.
  const ICONS = {
    zoomIn: "M12 5v14M5 12h14",
    zoomOut: "M5 12h14",
    site: "M12 2v4M12 18v4M2 12h4M18 12h4M12 6a6 6 0 1 0 .01 0M12 11.5v1",
    italy: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
    streets: "M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14",
  };
  // The page outlives this frame, so it remembers each map's view for when its tab is opened again.
  const memory = (window.parent.ntcMaps ??= {});
  const buttons = {};
  let map, scene, view, areas, drawn, picture, names, streets, legend, notice, noticeTimer;
  let clicks = 0;
  let dark = Number(getComputedStyle(document.body).color.match(/\d+/)[0]) > 128;

  const colour = (name) => scene.palettes[dark ? "dark" : "light"][name];
  // A faint fill turns muddy on a dark ground, and a strong one glares when it fills the frame.
  const strength = (opacity) => (dark ? opacity ** 0.45 : opacity) * (scene.focus.length ? 0.5 : 1);

  function say(text, kind = "", seconds = 2) {
    clearTimeout(noticeTimer);
    notice.textContent = text;
    notice.className = `ntc-notice ${kind}`;
    noticeTimer = setTimeout(() => (notice.textContent = ""), 1000 * seconds);
  }

  function showItaly() {
    map.fitBounds(ITALY, { animate: false, paddingTopLeft: [4, 4], paddingBottomRight: [4, legend.offsetHeight] });
    view.zoom = undefined;
  }

  function showSite() {
    const bounds = L.latLngBounds(scene.site.rings.flat()).extend(scene.site.at);
    map.fitBounds(bounds, { padding: [40, 40], maxZoom: 12 });
  }

  function showFocus() {
    map.fitBounds(L.latLngBounds(scene.focus).pad(1.5), { animate: false });
  }

  // The raster as one path for each colour, cut to the areas that have no fill of their own.
  function paint() {
    picture?.remove();
    if (!scene.raster) return;
    const { bounds, shape: [height, width], fills, runs } = scene.raster;
    const paths = fills.map(() => "");
    for (let index = 0, at = 0; index < runs.length; index += 2) {
      for (const end = at + runs[index + 1]; at < end; ) {
        const length = Math.min(end - at, width - (at % width));
        if (runs[index] >= 0) paths[runs[index]] += `M${at % width} ${Math.floor(at / width)}h${length}v1h${-length}z`;
        at += length;
      }
    }
    const [low, high] = bounds.map((corner) => map.project(corner, 0));
    const pixel = ([lon, lat]) => {
      const { x, y } = map.project([lat, lon], 0);
      return `${(width * (x - low.x)) / (high.x - low.x)} ${(height * (y - high.y)) / (low.y - high.y)}`;
    };
    const clip = window.NTC_AREAS.features
      .filter((area) => scene.fills[area.id]?.[1] === 0)
      .flatMap(({ geometry: { type, coordinates } }) => (type === "Polygon" ? coordinates : coordinates.flat()))
      .map((ring) => `M${ring.map(pixel).join("L")}z`);
    const bands = fills.map(
      ([name, opacity], index) => `<path d="${paths[index]}" fill="${colour(name)}" fill-opacity="${strength(opacity)}"/>`,
    );
    const svg = L.SVG.create("svg");
    svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    svg.setAttribute("preserveAspectRatio", "none");
    svg.innerHTML = `<clipPath id="land"><path d="${clip.join("")}"/></clipPath><g clip-path="url(#land)">${bands.join("")}</g>`;
    picture = L.svgOverlay(svg, bounds, { opacity: view.streets ? 0.25 : 1, className: "ntc-raster" });
    picture.addTo(map).bringToBack();
  }

  function setStreets(on) {
    view.streets = on;
    buttons.streets.ariaPressed = on;
    map.setMaxZoom(on ? CLOSEST.streets : CLOSEST.offline);
    on ? streets.addTo(map) : streets.remove();
    draw();
  }

  function addButtons(actions) {
    const control = L.control({ position: "topright" });
    const bar = L.DomUtil.create("div", "ntc-buttons");
    for (const [name, action] of Object.entries(actions)) {
      buttons[name] = L.DomUtil.create("button", "", bar);
      buttons[name].innerHTML = `<svg viewBox="0 0 24 24"><path d="${ICONS[name]}"/></svg>`;
      buttons[name].onclick = action;
    }
    L.DomEvent.disableClickPropagation(bar);
    control.onAdd = () => bar;
    control.addTo(map);
  }

  // A wheel or one finger scrolls the page. Ctrl with the wheel, a pinch or two fingers work the map.
  function shareGestures(frame) {
    const wheel = (event) => {
      if (!event.ctrlKey && !event.metaKey) return say(scene.words.wheel);
      event.preventDefault();
      const step = Math.max(-0.5, Math.min(0.5, -event.deltaY / 40));
      map.setZoomAround(map.mouseEventToContainerPoint(event), map.getZoom() + step, { animate: false });
    };
    frame.addEventListener("wheel", wheel, { passive: false });
    frame.addEventListener("touchmove", (event) => event.touches.length === 1 && say(scene.words.touch));
    map.dragging.disable();
    frame.addEventListener("pointerover", (event) => {
      event.pointerType === "mouse" ? map.dragging.enable() : map.dragging.disable();
    });
  }

  // The folium component would wait 250 ms. It is told what was sent, so that it does not send it again.
  function report({ latlng, originalEvent }) {
    const component = window.__GLOBAL_DATA__;
    const last = component.previous_data?.last_clicked;
    if (originalEvent?.detail > 1 && last) return Object.assign(latlng, last); // A double click is one click.
    latlng.lng += 1e-12 * ++clicks; // Only a new value reaches the server, which rounds this away.
    component.lat_lng_clicked = latlng;
    component.previous_data = { last_clicked: latlng };
    Streamlit.setComponentValue(component.previous_data);
  }

  function start() {
    const frame = map.getContainer();
    view = memory[scene.key] ??= { streets: false };
    const { centre, zoom } = view;
    map.setMinZoom(4).setMaxBounds([[28, -6], [53, 32]]);
    map.attributionControl.setPrefix(false).addAttribution("ISTAT · GeoNames");
    streets = L.tileLayer(STREETS, {
      maxZoom: CLOSEST.streets,
      referrerPolicy: "origin",
      attribution: '© <a href="https://www.openstreetmap.org/copyright" target="_blank">OpenStreetMap</a>',
    }).on("tileerror", () => say(scene.words.offline, "refusal", 6));
    areas = L.geoJSON(window.NTC_AREAS, { smoothFactor: 0.4 }).addTo(map);
    areas.eachLayer((area) => area.bindTooltip("", { sticky: true, opacity: 1 }));
    drawn = L.layerGroup().addTo(map);
    names = L.layerGroup().addTo(map);
    legend = L.DomUtil.create("div", "ntc-legend", frame);
    notice = L.DomUtil.create("div", "ntc-notice", frame);
    notice.role = "status";
    L.DomEvent.disableClickPropagation(legend);
    addButtons({
      zoomIn: () => map.zoomIn(),
      zoomOut: () => map.zoomOut(),
      site: showSite,
      italy: showItaly,
      streets: () => setStreets(!view.streets),
    });
    shareGestures(frame);
    map.on("click", report);
    map.on("moveend", () => {
      Object.assign(view, { centre: map.getCenter(), zoom: map.getZoom() });
      write();
    });
    setStreets(view.streets);
    zoom ? map.setView([centre.lat, centre.lng], zoom, { animate: false }) : showItaly();
    const resized = new ResizeObserver(() => {
      const whole = !view.zoom;
      frame.style.setProperty("--legend", `${legend.offsetHeight}px`);
      map.invalidateSize({ animate: false });
      if (whole) showItaly();
    });
    resized.observe(frame);
    resized.observe(legend);
    Streamlit.events.addEventListener(Streamlit.RENDER_EVENT, ({ detail: { theme } }) => {
      const now = theme ? parseInt(theme.textColor.slice(1, 3), 16) > 128 : dark;
      if (now === dark) return;
      dark = now;
      draw();
    });
    // A rerun that came while the scripts were loading was ignored: ask for the latest scene.
    setTimeout(() => Streamlit.setComponentReady());
  }

  // Names and tags, the most important first. One that would cover another is left out.
  function write() {
    names.clearLayers();
    const taken = [];
    const put = (at, text, kind, asHtml = false) => {
      if (!map.getBounds().contains(at)) return;
      const { x, y } = map.latLngToContainerPoint(at);
      const width = 6 * text.length + 8;
      const flipped = kind !== "tag" && x + width > map.getSize().x - 8;
      const left = kind === "tag" ? x - width / 2 : flipped ? x - width : x - 3;
      const box = L.bounds([left, y - 6], [left + width, y + 6]);
      if (taken.some((other) => other.intersects(box))) return;
      taken.push(box);
      const html = document.createElement("span");
      html[asHtml ? "innerHTML" : "textContent"] = text;
      const className = `ntc-${kind}${flipped ? " flipped" : ""}`;
      const icon = L.divIcon({ html, className, iconSize: [0, 0] });
      L.marker(at, { icon, interactive: false, keyboard: false }).addTo(names);
    };
    if (!scene.site.hidden) put(scene.site.at, scene.site.name, "here");
    for (const [lat, lon, text] of scene.tags) put([lat, lon], text, "tag", true);
    if (view.streets) return;
    const count = map.getZoom() < CAPITALS_FROM ? scene.mainCities : undefined;
    for (const [lat, lon, name] of scene.cities.slice(0, count)) put([lat, lon], name, "city");
  }

  // Text from the scene's layer was escaped by the server.
  function draw() {
    const frame = map.getContainer();
    for (const name of ["ink", "paper", "muted", "grid", "blue", "red"]) {
      frame.style.setProperty(`--${name}`, colour(name));
    }
    frame.ariaLabel = scene.words.map;
    for (const [name, button] of Object.entries(buttons)) button.title = button.ariaLabel = scene.words[name];
    areas.eachLayer((area) => {
      const [name, opacity, text] = scene.fills[area.feature.id] ?? ["muted", 0.25, ""];
      const look = [dark, view.streets, name, strength(opacity), text].join();
      if (area.ntcLook === look) return;
      area.ntcLook = look;
      const bounds = area.getBounds();
      const small = bounds.getSouthWest().distanceTo(bounds.getNorthEast()) < SMALL;
      area.setTooltipContent(text).setStyle({
        fillColor: colour(name),
        fillOpacity: strength(opacity) * (view.streets ? 0.25 : 1),
        color: colour(small && opacity ? name : "paper"),
        weight: small && opacity ? 1.3 : 0.6,
        opacity: 0.7,
      });
    });
    paint();
    drawn.clearLayers();
    const line = { interactive: false, weight: 1.6, fillOpacity: 0.1 };
    for (const [corners, name] of scene.outlines) L.polygon(corners, { ...line, color: colour(name) }).addTo(drawn);
    const outline = { ...line, color: colour("ink"), className: "ntc-outline" };
    if (scene.site.hidden) buttons.site.style.display = "none";
    else L.polygon(scene.site.rings, outline).addTo(drawn);
    const dot = { color: colour("paper"), weight: 1.5, fillOpacity: 1 };
    for (const [lat, lon, text, name, radius] of scene.markers) {
      L.circleMarker([lat, lon], { ...dot, radius, fillColor: colour(name) }).bindTooltip(text).addTo(drawn);
    }
    const keys = scene.legend.map(
      ([name, opacity, text]) =>
        `<span><i style="background:${colour(name)};opacity:${strength(opacity)}"></i>${text}</span>`,
    );
    legend.innerHTML = `<b>${scene.title}</b>${keys.join("")}`;
    write();
  }

  window.ntcShow = (leaflet, next) => {
    const first = !map;
    const moved = String(scene?.site.at) !== String(next.site.at);
    [map, scene] = [leaflet, next];
    first ? start() : draw();
    const focus = String(scene.focus);
    if (focus && focus !== view.focus) showFocus();
    view.focus = focus;
    if (moved && !map.getBounds().contains(scene.site.at)) map.panTo(scene.site.at, { animate: false });
    if (scene.refusal) say(scene.refusal, "refusal", 15);
    else if (moved) say("");
  };
})();
