/** Where a place lies, as [x, y], on a canvas that shows the whole globe from 180° west. */
function mapPoint(pen, latitudeDeg, longitudeDeg) {
  return [pen.canvas.width * (longitudeDeg + 180) / 360, pen.canvas.height * (90 - latitudeDeg) / 180];
}

/** The outlines of the land, on such a canvas. */
function drawCoastlines(pen, colour = '#566270') {
  pen.save();
  pen.strokeStyle = colour;
  pen.lineWidth = 1;
  pen.lineJoin = 'round';
  pen.beginPath();
  for (const steps of COASTLINES) {
    let [east, north] = [0, 0];
    for (let i = 0; i < steps.length; i += 2) {
      east += steps[i];
      north += steps[i + 1];
      // A step across the date line, or along it where an outline was cut, is no coast.
      const lifted = i === 0 || Math.abs(steps[i]) > 1800 || (Math.abs(east) === 1800 && steps[i] === 0);
      pen[lifted ? 'moveTo' : 'lineTo'](...mapPoint(pen, north / 10, east / 10));
    }
  }
  pen.stroke();
  pen.restore();
}

/** Rules and labels every 30 degrees, on such a canvas. */
function drawGraticule(pen) {
  const { width, height } = pen.canvas;
  pen.strokeStyle = '#0000002a';
  pen.fillStyle = '#1c2530';
  pen.lineWidth = 1;
  pen.font = '13px system-ui, sans-serif';
  for (let degrees = 30; degrees < 360; degrees += 30) {
    const at = width * degrees / 360;
    pen.stroke(new Path2D(`M${at} 0V${height}M0 ${at}H${width}`));
    pen.fillText(`${degrees - 180}°`, at + 3, height / 2 + 14);
    if (degrees !== 90 && degrees < 180) {
      pen.fillText(`${90 - degrees}°`, 3, at - 3);
    }
  }
}
