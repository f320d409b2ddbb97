apiVersion: v2
name: groundroll
description: Runs seismic flows when surveys arrive in a bucket, and spreads each over many workers
type: application
version: 0.1.0
appVersion: 0.1.0
kubeVersion: ">=1.27.0-0"
