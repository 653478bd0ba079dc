// Draws each figure from its options. No formatter is a template, so names stay text.
(() => {
  const tick = (value) => {
    const size = Math.abs(value);
    const short = Number(value.toPrecision(7));
    const text = size !== 0 && (size < 1e-3 || size >= 1e6) ? short.toExponential() : String(short);
    return text.replace("e+", "e").replace(/^-/, "−");
  };
  // Scaled down to a narrow screen, the text would be too small. So there a chart is laid out anew.
  const narrow = matchMedia("screen and (max-width: 760px)");
  const fit = (chart, place, option, isPrinted) => {
    const height = Number(place.dataset.height);
    const designed = Number(place.dataset.width);
    // The cells of a heat map cannot shrink, so it scrolls.
    const least = option.visualMap ? Math.min(designed, option.grid.left + option.grid.right + 22 * option.xAxis.data.length) : 0;
    const width = narrow.matches && !isPrinted ? Math.max(least, place.clientWidth) : designed;
    if (width !== chart.getWidth()) {
      chart.resize({ width, height });
      chart.setOption({ title: { textStyle: { width } } });
    }
    place.style.setProperty("--least-width", least + "px");
    // With a view box the drawing scales to the screen or the sheet.
    place.querySelector("svg").setAttribute("viewBox", `0 0 ${width} ${height}`);
  };
  JSON.parse(document.getElementById("chart-options").textContent).forEach((option, index) => {
    for (const axis of [option.xAxis, option.yAxis]) {
      if (axis.type !== "category") axis.axisLabel = { ...axis.axisLabel, formatter: tick };
    }
    if (option.visualMap) option.visualMap.formatter = tick;
    const place = document.getElementById("chart-" + index);
    const chart = echarts.init(place, null, { renderer: "svg", width: place.dataset.width, height: place.dataset.height });
    chart.setOption(option);
    fit(chart, place, option);
    for (const event of ["resize", "beforeprint", "afterprint"]) {
      addEventListener(event, () => fit(chart, place, option, event === "beforeprint"));
    }
  });
})();
