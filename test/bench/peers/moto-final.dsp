// The moto-final preset. The host smooths the pedals and runs the one slow oscillator that tunes a
// filter, so that frequencies and coefficients are worked out once a block. Levels move every sample.
import("stdfaust.lib");
import("settings.lib");

throttle = hslider("throttle", 0, 0, 1, 0.001);
speed = hslider("speed", 0, 0, 1, 0.001) : min(1);
swingHz = hslider("band-swing", 1500, 1000, 2000, 1);

along(from, to) = from + (to - from) * throttle;
ramped = si.smooth(ba.tau2pole(0.003));
tremolo(hz, depth) = *(1 + ramped(depth) * sine(hz));
overdrive(gain, limit) = *(gain) : min(limit) : max(0 - limit);
lowPass(hz) = fi.lowpass(2, hz);
highPass(hz) = fi.highpass(2, hz);

tones = sum(i, 6, sine(ba.take(i + 1, (150, 250, 350, 450, 600, 520)) * along(1, 2))) * 0.05
  : tremolo(along(5, 8), along(0.5, 1));

bassDepth = ba.bpf.start(0, 0.125) : ba.bpf.point(0.25, 0.25) : ba.bpf.point(0.5, 0.321)
  : ba.bpf.point(0.75, 0.368) : ba.bpf.end(1, 0.4);
bass = os.square(along(80, 124)) * ramped(along(0.2, 0.5))
  : tremolo(along(2.5, 10), bassDepth(throttle))
  : lowPass(600);

air = no.noises(2, 0) * 0.1 : lowPass(150) : highPass(120) : overdrive(50, 0.2)
  : fi.resonbp(swingHz, swingHz / 1000, 1000 / swingHz);

flame = no.noises(2, 1) * 0.2 : lowPass(along(50, 150)) : highPass(120) : overdrive(100, 0.3)
  : lowPass(along(50, 12000));

spool = speed * speed;
blade(hz, gain) = gain * sine(hz * (1 + 6 * spool));
turbine = blade(309.7, 0.1) + blade(449.5, 0.05) + blade(558.8, 0.1) + blade(747.1, 0.08)
    + blade(1100, 0.08)
  : overdrive(2 * ramped(spool), 0.123 * ramped(spool));

process = (tones + bass + air + flame + turbine) * ba.db2linear(-14) : lowPass(12000);
