// Draws each figure from its options. No formatter is a template, so names stay text.
(() => {
  const tick = (value) => {
    const size = Math.abs(value);
    const short = Number(value.toPrecision(7));
    const text = size !== 0 && (size < 1e-3 || size >= 1e6) ? short.toExponential() : String(short);
    return text.replace("e+", "e").replace(/^-/, "−");
  };
  JSON.parse(document.getElementById("chart-options").textContent).forEach((option, index) => {
    for (const axis of [option.xAxis, option.yAxis]) {
      if (axis.type !== "category") axis.axisLabel = { ...axis.axisLabel, formatter: tick };
    }
    if (option.visualMap) option.visualMap.formatter = tick;
    const place = document.getElementById("chart-" + index);
    const [width, height] = [Number(place.dataset.width), Number(place.dataset.height)];
    echarts.init(place, null, { renderer: "svg", width, height }).setOption(option);
    // With a view box the drawing scales to the screen or the sheet.
    place.querySelector("svg").setAttribute("viewBox", `0 0 ${width} ${height}`);
  });
})();
