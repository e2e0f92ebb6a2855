// Released from here.
export { Value, type ValueProps } from '../figures/Value';
