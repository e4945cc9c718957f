export { ClusterIoAdapter } from './integrations/socket-io/cluster-io.adapter.js';
