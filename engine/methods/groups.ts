/** The headings of the method picker, which say what a method is for. */
export const GROUPS = {
  iir: 'Pass or stop a band: IIR',
  fir: 'Pass or stop a band: linear phase',
  tones: 'Notch and equalise',
  smoothing: 'Smooth and differentiate',
  shaping: 'Pulses and delays',
  given: 'Match a curve or a circuit',
};
