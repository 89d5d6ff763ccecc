"""Whole methods: each drives the engine from a problem to a verified verdict."""
