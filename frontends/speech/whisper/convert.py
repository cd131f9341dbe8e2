"""Hugging Face's Whisper weights to CTranslate2's int8 format, one tensor at a time so that memory stays small."""

import json
import math
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs import WhisperSpec
from numpy.typing import NDArray

_DTYPES = {"F32": "<f4", "F16": "<f2"}


class _Weights:
    """A safetensors file. It is read, not mapped: mapped pages would count as a gigabyte of memory."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with path.open("rb") as file:
            size = int.from_bytes(file.read(8), "little")
            self._header = json.loads(file.read(min(size, 2**24)))
        self._start = 8 + size

    def __contains__(self, name: str) -> bool:
        return f"model.{name}" in self._header

    def __getitem__(self, name: str) -> NDArray[np.float32]:
        entry = self._header[f"model.{name}"]
        offset = self._start + entry["data_offsets"][0]
        values = np.fromfile(self._path, _DTYPES[entry["dtype"]], math.prod(entry["shape"]), offset=offset)
        return values.reshape(entry["shape"]).astype(np.float32, copy=False)


def convert(source: Path, target: Path) -> None:
    config = json.loads((source / "config.json").read_bytes())
    generation = json.loads((source / "generation_config.json").read_bytes())
    weights = _Weights(source / "model.safetensors")
    spec = WhisperSpec(
        config["encoder_layers"],
        config["encoder_attention_heads"],
        config["decoder_layers"],
        config["decoder_attention_heads"],
    )
    _set_decoder(spec.decoder, weights)
    _set_encoder(spec.encoder, weights)
    spec.register_vocabulary(_tokens(source / "tokenizer.json", config["vocab_size"]))
    spec.config.suppress_ids = generation["suppress_tokens"]
    spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
    spec.config.alignment_heads = generation["alignment_heads"]
    spec.config.lang_ids = sorted(generation["lang_to_id"].values())
    spec.validate()
    spec.optimize()
    spec.save(str(target))


def _tokens(path: Path, count: int) -> list[str]:
    tokenizer = json.loads(path.read_bytes())
    by_id = {number: token for token, number in tokenizer["model"]["vocab"].items()}
    by_id |= {added["id"]: added["content"] for added in tokenizer["added_tokens"]}
    timestamps = [f"<|{step * 0.02:.2f}|>" for step in range(count - len(by_id))]
    return [by_id[number] for number in range(len(by_id))] + timestamps


def _set_encoder(spec: Any, weights: _Weights) -> None:
    _set_stack(spec, weights, "encoder")
    for name in ("conv1", "conv2"):
        convolution = getattr(spec, name)
        convolution.weight, convolution.bias = weights[f"encoder.{name}.weight"], weights[f"encoder.{name}.bias"]


def _set_decoder(spec: Any, weights: _Weights) -> None:
    _quantise(spec.embeddings, weights["decoder.embed_tokens.weight"])
    spec.projection.weight, spec.projection.weight_scale = spec.embeddings.weight, spec.embeddings.weight_scale
    _set_stack(spec, weights, "decoder")
    for number, layer in enumerate(spec.layer):
        name = f"decoder.layers.{number}.encoder_attn"
        _set_attention(layer.attention, weights, name, ("q", "kv"))


def _set_stack(spec: Any, weights: _Weights, stack: str) -> None:
    spec.position_encodings.encodings = weights[f"{stack}.embed_positions.weight"]
    _set_norm(spec.layer_norm, weights, f"{stack}.layer_norm")
    for number, layer in enumerate(spec.layer):
        name = f"{stack}.layers.{number}"
        _set_attention(layer.self_attention, weights, f"{name}.self_attn", ("qkv",))
        _set_norm(layer.ffn.layer_norm, weights, f"{name}.final_layer_norm")
        _set_linear(layer.ffn.linear_0, weights, [f"{name}.fc1"])
        _set_linear(layer.ffn.linear_1, weights, [f"{name}.fc2"])


def _set_attention(spec: Any, weights: _Weights, name: str, fused: tuple[str, ...]) -> None:
    _set_norm(spec.layer_norm, weights, f"{name}_layer_norm")
    for linear, letters in zip(spec.linear, fused, strict=False):
        _set_linear(linear, weights, [f"{name}.{letter}_proj" for letter in letters])
    _set_linear(spec.linear[-1], weights, [f"{name}.out_proj"])


def _set_norm(spec: Any, weights: _Weights, name: str) -> None:
    spec.gamma, spec.beta = weights[f"{name}.weight"], weights[f"{name}.bias"]


def _set_linear(spec: Any, weights: _Weights, names: list[str]) -> None:
    matrices = [weights[f"{name}.weight"] for name in names]
    biases = [
        weights[f"{name}.bias"] if f"{name}.bias" in weights else np.zeros(len(matrix), np.float32)
        for name, matrix in zip(names, matrices, strict=True)
    ]
    spec.bias = np.concatenate(biases)
    _quantise(spec, np.concatenate(matrices))


def _quantise(spec: Any, matrix: NDArray[np.float32]) -> None:
    """Overwrites `matrix`."""
    largest = np.maximum(matrix.max(axis=1), -matrix.min(axis=1))
    spec.weight_scale = (127 / np.maximum(largest, 1e-12)).astype(np.float32)
    matrix *= spec.weight_scale[:, None]
    spec.weight = np.rint(matrix, out=matrix).astype(np.int8)
