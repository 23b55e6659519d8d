// glBitmap. Each distinct bitmap is uploaded once, into an atlas, so a page of text is one batch.
#pragma once

#include <string>
#include <unordered_map>

#include "pipeline/renderer.hpp"
#include "pixels/image.hpp"

namespace legacygl {

class GlyphAtlas {
 public:
  explicit GlyphAtlas(Renderer& renderer) : renderer_(renderer) {}

  /// `corner` is the window position of the first pixel.
  void draw(const ImageView& bitmap, const Vec2& corner);

 private:
  static constexpr int kSide = 512;
  static constexpr int kLargestTile = kSide / 2;

  /// The part of a tile that has set bits. In a font that is about half, and the rest need not be rasterised.
  struct Glyph {
    Vec2 offset;
    Box texels;
  };
  using Glyphs = std::unordered_map<std::string, Glyph>;

  void drawTile(const ImageView& tile, const Vec2& corner);
  const Glyphs::value_type& findOrUpload(const ImageView& tile);
  void makeKey(const ImageView& tile);
  Glyph upload(const ImageView& tile);
  Box allocate(int width, int height);

  Renderer& renderer_;
  std::shared_ptr<Texture> texture_;
  /// By content: programs reuse the memory of their bitmaps.
  Glyphs glyphs_;
  /// By address, as a guess that spares the hashing.
  std::array<const Glyphs::value_type*, 509> recent_{};
  std::string key_;
  Box shelf_;  ///< The row being filled; its width is what is taken.
};

}  // namespace legacygl
