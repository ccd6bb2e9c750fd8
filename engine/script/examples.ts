export interface Example {
  readonly title: string;
  readonly script: string;
}

const FROM_OBJECT = `Num = getnum(H);
Den = getden(H);
Gain = getgain(H);
`;

/** Frequencies follow fs, so that each example runs at any sample rate. */
export const EXAMPLES: readonly Example[] = [
  {
    title: 'Notch',
    script: `// Zeros on the unit circle, and poles at radius r behind them.
ClearH1;
interface f0 = {fs/200, fs*99/200, fs/2000, fs/8};
interface r = {0.5, 0.999, 0.001, 0.95};

Main()
w = Twopi * f0 / fs;
Num = {1, -2*cos(w), 1};
Den = {1, -2*r*cos(w), r^2};
Gain = sum(Den) / sum(Num);
`,
  },
  {
    title: 'Mains comb',
    script: `// Notches at the mains frequency and its harmonics.
ClearH1;
unit = min(1, fs/200); // 1 Hz, unless fs is too low for the mains
interface mains = {40*unit, 70*unit, unit/10, 50*unit};
interface width = {unit/10, 10*unit, unit/10, 2*unit};
interface harmonics = {1, 20, 1, 5};

Main()
H = comb(mains, width, harmonics);
${FROM_OBJECT}`,
  },
  {
    title: 'DC remover',
    script: `// A first-order highpass that takes out an offset.
ClearH1;
interface fc = {fs/10000, fs/10, fs/10000, fs/100};

Main()
H = dcremover(fc, "symbolic");
${FROM_OBJECT}`,
  },
  {
    title: 'Peaking equaliser',
    script: `// Boosts or cuts one band, and leaves the rest at 0 dB.
ClearH1;
interface f0 = {fs/200, fs*9/20, fs/2000, fs/10};
interface width = {fs/1000, fs/5, fs/1000, fs/50};
interface dB = {-24, 24, 0.5, 9};

Main()
H = peaking(f0, width, pow10(dB/20));
${FROM_OBJECT}`,
  },
  {
    title: 'Moving average',
    script: `// The mean of the last N samples, with nulls at multiples of fs/N.
ClearH1;
interface N = {2, 100, 1, 8};

Main()
Num = ones(round(N));
Den = {1};
Gain = 1 / sum(Num);
`,
  },
  {
    title: 'Savitzky-Golay smoother',
    script: `// Smooths by fitting a polynomial, which keeps the height of peaks.
ClearH1;
interface order = {8, 100, 2, 20};
interface degree = {0, 8, 2, 4};

Main()
H = savgolay(order, degree);
${FROM_OBJECT}`,
  },
  {
    title: 'Bessel lowpass',
    script: `// An almost even delay, so that a step hardly overshoots.
ClearH1;
ShowH2DM;
interface order = {1, 12, 1, 4};
interface fc = {fs/200, fs/4, fs/1000, fs/20};

Main()
H = bessel(order, fc, "lowpass");
${FROM_OBJECT}`,
  },
  {
    title: 'RC lowpass by Laplace transform',
    script: `// H(s) = 1 / (RC s + 1), made digital by the bilinear transform.
ClearH1;
ShowH2DM;
interface kilohms = {1, 100, 0.5, 10};

Main()
C = pow10(floor(log10(1/fs))) / 1000; // farads, a decade that suits fs
RC = 1000 * kilohms * C;
fc = 1 / (Twopi * RC);
Ha = analogtf({1}, {RC, 1}, 1, "symbolic");
H = bilinear(Ha, min(fc, fs/4), "symbolic");
${FROM_OBJECT}`,
  },
  {
    title: 'Complex bandpass',
    script: `// A lowpass moved up to f0. It passes f0 but not -f0.
ClearH1;
ShowH2DM;
interface f0 = {-fs/2, fs/2, fs/1000, fs/5};
interface width = {fs/100, fs/5, fs/1000, fs/20};

Main()
lowpass = butter(0, {width/2, width}, 1, 30, "lowpass");
H = cplxfreqshift(lowpass, f0);
${FROM_OBJECT}`,
  },
  {
    title: 'A-weighting',
    script: `// The ear's sensitivity at low levels.
ClearH1;

Main()
H = weighting("a");
${FROM_OBJECT}`,
  },
  {
    title: 'Kaiser FIR lowpass',
    script: `// Linear phase, at the order that the attenuation needs.
ClearH1;
ShowH2DM;
interface edge = {fs/100, fs*2/5, fs/1000, fs/8};
interface transition = {fs/100, fs/12, fs/1000, fs/20};
interface Rs = {20, 120, 1, 60};

Main()
H = firkaiser({edge, edge + transition}, Rs, "lowpass");
${FROM_OBJECT}`,
  },
  {
    title: 'Tone control after H1',
    script: `// Without ClearH1, the script's filter follows H1.
interface bass = {-15, 15, 0.5, 6};
interface treble = {-15, 15, 0.5, -3};

Main()
H = augment(lowshelf(fs/100, bass), highshelf(fs/16, treble));
${FROM_OBJECT}`,
  },
];
