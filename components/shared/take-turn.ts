export { scheduleDrawing } from './frame-scheduler.js';
