class Vector {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  minus(other) {
    return new Vector(this.x - other.x, this.y - other.y);
  }
  length() {
    return Math.sqrt(this.x * this.x + this.y * this.y + 0.01);
  }
}

function step(bodies) {
  for (let i = 0; i < bodies.length; i++) {
    for (let j = 0; j < bodies.length; j++) {
      const gap = bodies[j].at.minus(bodies[i].at);
      const distance = gap.length();
      const pull = (bodies[j].mass / (distance * distance * distance)) * 0.001;
      bodies[i].speed.x += gap.x * pull;
      bodies[i].speed.y += gap.y * pull;
    }
  }
  for (const body of bodies) {
    body.at.x += body.speed.x;
    body.at.y += body.speed.y;
  }
}

export function run() {
  const bodies = [];
  for (let i = 0; i < 100; i++) {
    bodies.push({
      at: new Vector(i * 1.5, (i % 7) * 2.5),
      speed: new Vector(0.5, 0.5),
      mass: 1.5 + i,
    });
  }
  for (let turn = 0; turn < 400; turn++) step(bodies);
  return bodies.reduce((sum, body) => sum + body.at.x, 0);
}
