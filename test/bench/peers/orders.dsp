// An order model, as the Engine orders node plays it. The benchmark writes the map and the choice
// of sine into settings.lib. Frequencies and table rows change once a block; levels move every sample.
import("stdfaust.lib");
import("settings.lib");

rpm = hslider("rpm", 1000, 0, 20000, 1);
crankHz = rpm / 60;

// The map's rows are evenly spaced in RPM.
rowAt(speed) = (speed - FIRST_RPM) / ROW_RPM;
row = int(rowAt(rpm)) : max(0) : min(ROW_COUNT - 2);
share = (rowAt(rpm) : si.smooth(ba.tau2pole(0.003))) - row;
level(map, columns, column) = at(row) + share * (at(row + 1) - at(row))
with {
  at(index) = map, index * columns + column : rdtable;
};

order(i) = sine(ba.take(i + 1, ORDERS) * crankHz) * level(ORDER_LEVELS, ORDER_COUNT, i);

// Two resonators, either side of the centre, scaled so that white noise comes out at an RMS of 1.
band(lowHz, highHz) = resonator(0.1464, scale) : resonator(0.8536, 1)
with {
  warp(hz) = tan(ma.PI * hz / 44100);
  ratio = warp(highHz) / warp(lowHz);
  q = sqrt(2 * ratio) / (ratio - 1);
  resonator(place, gain) = fi.resonbp(atan(warp(lowHz) * ratio ^ place) * 44100 / ma.PI, q, gain / q);
  scale = 2 * sqrt(3 * 22050 / (1.11 * (highHz - lowHz)));
};

// Bands an octave apart hardly overlap, so four sources are as good as one each.
noiseBand(i) = no.noises(4, i % 4)
  : band(ba.take(i + 1, EDGES_HZ), ba.take(i + 2, EDGES_HZ))
  : *(level(NOISE_LEVELS, BAND_COUNT, i));

pulse = (1 + PULSE_DEPTH * sine(PULSE_ORDER * crankHz)) / sqrt(1 + PULSE_DEPTH ^ 2 / 2);
noise = sum(i, STEADY_BANDS, noiseBand(i))
  + pulse * sum(i, BAND_COUNT - STEADY_BANDS, noiseBand(STEADY_BANDS + i));

process = sum(i, ORDER_COUNT, order(i)) + noise;
